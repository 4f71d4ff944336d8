# What the generated functions stand on.

library::String = "libacnode"

function __init__()
    built = normpath(@__DIR__, "../../../target/release/libacnode.so")
    global library = get(ENV, "ACNODE_LIBRARY", isfile(built) ? built : "libacnode")
end

"A call failed, and all objects still work. `code` is the status, such as `:parse` or `:timeout`."
struct AcnodeError <: Exception
    code::Symbol
    message::String
end

Base.showerror(io::IO, error::AcnodeError) = print(io, "AcnodeError(:", error.code, "): ", error.message)

"Owns a pointer to an `acn_Name`."
mutable struct Handle{Name}
    address::Ptr{Cvoid}

    Handle{Name}(address, free) where {Name} = finalizer(handle -> free(handle.address), new{Name}(address))
end

# Serialization clears pointers, and the C API would count no vertex in such a graph.
function Base.unsafe_convert(::Type{Ptr{Cvoid}}, handle::Handle)
    handle.address == C_NULL && throw(ArgumentError("Acnode's objects do not survive serialization; use to_json"))
    return handle.address
end

# A copy would point to freed memory once the original is gone.
Base.deepcopy_internal(handle::Handle, ::IdDict) = handle

addresses(handles) = Ptr{Cvoid}[handle.address for handle in handles]

nullable(value) = something(value, C_NULL)

# NULL asks some functions for the size alone.
room(buffer) = isempty(buffer) ? C_NULL : buffer

function take_string(string::Cstring)
    string == C_NULL && return nothing
    text = unsafe_string(string)
    string_free(pointer(string))
    return text
end

function check(context, status)
    status == 0 || throw(AcnodeError(Symbol(C.status_name(status)), context_message(context)))
    return nothing
end

"Runs `call(context)` in the current context, throws if it fails, and returns the context's message."
function checked end
