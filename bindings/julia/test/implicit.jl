@testset "terms" begin
    @test equations(implicit_curve(Dict((0, 2) => 1, (3, 0) => -1))) == equations(Curve("y^2 = x^3"))
    twisted = implicit_curve([(0, 1, 0) => 1, (2, 0, 0) => -1 // 3], [(0, 0, 1) => 1, (3, 0, 0) => -1])
    @test equations(twisted) == equations(Curve("3y = x^2, z = x^3"))
    @test_throws DimensionMismatch implicit_curve([(0, 2, 1) => 1])
end

@testset "singular points" begin
    found = singularities(Curve("(x^2+y^2-x)^2 = x^2+y^2"))
    cusp, circular = sort(collect(found); by = family -> family.at_infinity)
    @test (vec(cusp.points), cusp.multiplicity, cusp.delta, cusp.branches) == ([0, 0], 2, 1, 1)
    @test all(x^2 + y^2 == 0 != x for (x, y) in eachcol(circular.points)) && circular.real_count == 0
    @test occursin(circular.polynomial, to_json(found))
    @test [near.parent for near in only(singularities(Curve("y^2 = x^4 + y^4"))).tree] == [nothing, 1]
end

@testset "there and back" begin
    equation = implicitize(NODE)
    found = parametrize(equation)
    @test genus(equation) == 0 && isnothing(found.radicand) && isfaithful(Curve(found))
    @test equations(implicitize(Curve(join(found.coordinates, ", ")))) == equations(equation)
    @test equations(implicitize(explicit(equation))) == equations(equation)
    @test occursin(found.inverse, to_json(found))
    @test parametrize(Curve("x^2 + y^2 = 3")).radicand > 1
    @test failure(() -> parametrize(Curve("y^2 = x^3-x"))) == :not_rational
    model = plane_model(Curve("y^2 = x^3-x, z = xy"))
    @test genus(model.curve) == 1 && all(occursin(to_json(model)), [model.to_plane; model.to_space])
end
