@testset "no constructor rounds $(typeof(x))" for x in Any[1//3, 0.1, 1e-300, 0.1f0, 2^62 + 1, big(10)^40 + 1, big(1) / 3]
    points = [(x, 0.5), (1, 2)]
    for curve in [
        bezier(points),
        nurbs(1, points, [0, 0, 1, 1]),
        nurbs(1, points, ["0", "1/3"]; weights = [1, 2], multiplicities = [2, 2]),
        rational_curve([(x, 0.5), (0, 0, 1)]),
    ]
        constant, leading = isolate(exact_point(curve, 0)[1]).polynomial
        @test -constant // leading == x
    end
end

@testset "arrays" begin
    @test bezier([0 1 4; 0 2 0])(0.5) == bezier([0 0; 1 2; 4 0]')(1 // 2) == [1.5, 1]
    @test exact_point(bezier([(1, 0), (1, 1), (0, 1)]; weights = [1, 1, 2]), "1/2") == [3 // 5, 4 // 5]
    @test rational_curve([[1, 0, -1], [0, 2]], [[1, 0, 1], [1, 0, 1]])(0.5) == [0.6, 0.8]
    @test to_json(rational_curve([-1 0; 0 -1; 1 0; 0 1])) == to_json(NODE)
    @test NODE(1 // 3) ≈ [-8 / 9, -8 / 27]
    for corner in (1, 4 // 3)
        @test cycle_count(topology(nurbs(2, [(0, 0), (1, 0), (corner, 1), (0, 1)], 0:4; periodic = true))) == 1
    end
end

@testset "domains, sets and files" begin
    @test cycle_count(topology(with_domain(NODE, (0, Inf)))) == 0
    @test component_count(topology(with_domain(NODE, (-Inf, -4 // 3), (-1, 1)))) == 2
    @test to_json.(members(NODE ∪ CIRCLE)) == to_json.([NODE, CIRCLE])
    @test to_json(Curve(Vector{UInt8}(to_json(NODE)))) == to_json(NODE)
    @test Acnode.library_version() == pkgversion(Acnode)
end

@testset "bad input" begin
    line = [(0, 0), (1, 1)]
    @test failure(() -> Curve("t^2, (t")) == :parse
    @test failure(() -> hull(NODE)) == :unbounded
    @test failure(() -> bezier([(0, NaN), (1, 1)])) == :invalid_input
    @test failure(() -> rotation(draw(NODE), 99)) == :invalid_argument
    @test_throws "degree" Curve("t, t^257")
    @test_throws ArgumentError Curve("t, t\0^2")
    @test_throws ArgumentError bezier([(0, π), (1, 1)])
    @test_throws DimensionMismatch bezier([(0, 0), (1,)])
    @test_throws DimensionMismatch bezier(line; weights = [1])
    @test_throws DimensionMismatch nurbs(1, line, [0, 1]; multiplicities = [2])
    @test_throws DimensionMismatch rational_curve(line, [[1]])
    @test_throws DimensionMismatch locate(draw(NODE), [0])
    @test_throws DimensionMismatch topology(NODE; box = [0, 1, 0, 1])
    @test_throws InexactError rotation(draw(NODE), 0)
    @test cycle_count(topology(NODE)) == 1
end
