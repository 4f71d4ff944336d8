function blocks(page, language)
    text = read(joinpath(@__DIR__, "../../..", page), String)
    return [found[1] for found in eachmatch(Regex("^```$language\\n(.*?)^```", "ms"), text)]
end

function output_of(programs)
    return mktemp() do path, file
        redirect_stdout(() -> include_string(Module(), join(programs)), file)
        close(file)
        read(path, String)
    end
end

@test output_of(blocks("docs/julia.md", "julia")) == only(blocks("docs/julia.md", "text"))
@test output_of(blocks("README.md", "julia")) == "[0.0, 0.0]\n"
