using Acnode
using Test

const NODE = Curve("t^2-1, t^3-t")
const CIRCLE = Curve("(1-t^2)/(1+t^2), 2t/(1+t^2)")
const TREFOIL = Curve("-2t(3t^2-5)/(t^2+1)^2, -(3t^4-12t^2+1)/(t^2+1)^2, -2t(t^2-3)(3t^2-1)/(t^2+1)^3")

of_kind(graph, kind) = filter(vertex -> kind in vertex.kinds, vertices(graph))

"The code of the error that `f` throws."
function failure(f)
    try
        f()
        return nothing
    catch error
        error isa AcnodeError || rethrow()
        return error.code
    end
end

@testset "Acnode" begin
    for name in ["input", "results", "sketch", "healing", "regions", "space_hull", "implicit", "radical", "context", "manual"]
        @testset "$name" include("$name.jl")
    end
end
