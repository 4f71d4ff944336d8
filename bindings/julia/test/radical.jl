const PARABOLA = Curve("t, t^2")

passes(curve, point...) = !isempty(places(curve, point))
place(curve, point...) = values(only(places(curve, point)))

# The first is a double and the second is not, so they take different ways into the library.
@testset "constructions with $x" for x in (3 // 4, 2 // 3)
    curve = hyperelliptic([1, 0, 0, 1], [[0, 1], [x]], [[0], [1]], [[1], [2]])
    @test place(curve, 2, (x - 3) / 2) == (1, 2, -1)
    @test curve(2, 1) ≈ [2, (x + 3) / 2] && passes(weierstrass(curve), 2, 3)
    @test over_radicand(2, [[0, 1], [x, 0, 1]], [[0], [0, 1]], [[1], [2]])(1, 0) ≈ [1, (x + 1 + √2) / 2]
    @test passes(quadratic_curve([1], [0], [-x^2, 0, 1]), 0, x)

    @test only(of_kind(topology(offset(PARABOLA, x; side = :left)), :crossing)).exact_point == [0, x^2 + 1 // 4]
    @test place(offset(PARABOLA, x; side = :right), 0, -x) == (1, 0, -1)
    @test occursin("hyperelliptic", to_json(offset_formulas(offset(PARABOLA, x))))
    @test passes(bisector(PARABOLA, [0, 1, x]), 0, -x / 2)
    @test passes(bisector(PARABOLA, (0, -2), x), 0, (x - 2) / 2)

    base, up = with_domain(Curve("t, 0, 0"), (0, 5)), rational_curve([[0], [0], [1]])
    for sphere in ([1, 1, 1, 0, 0, 0, 0, 0, 0, -x^2], "x² + y² + z² =\n$(numerator(x^2))/$(denominator(x^2))")
        half = ruled_section(base, up, sphere)
        @test passes(half, x, 0, 0) && passes(half, 0, 0, -x) && !passes(half, -x, 0, 0)
    end
    saddle = [[(u, v, u * v) for v in (-1, 1)] for u in (-1, 1)]
    @test passes(patch_section(saddle, [0, 0, 1, -x]; weights = [[1, 2], [3, 6]]), 1, x, x)
    @test [length(members(patch_section(saddle, [0, 0, x, 0]; constant_t))) for constant_t in (true, false)] == [2, 1]
end

@testset "sheets in a graph" begin
    graph = topology(hyperelliptic([1, 0, 1], [[0, 1], [0]], [[0], [1]]))
    heights = [vertex.point[2] for vertex in vertices(graph)]
    @test [only(vertex.parameters).sheet for vertex in vertices(graph)] == heights
    @test all(only(edge.ranges).sheet == heights[something(edge.from, edge.to)] for edge in edges(graph))
    unbounded = topology(hyperelliptic([1, 0, -1], [[0, 1], [0]], [[0], [1]], [[1], [0, 1]]))
    @test sort([only(pole.parameters).sheet for pole in poles(unbounded)]) == [-1, 1]
    collapsed = topology(offset(bezier([1 1 0; 0 1 1]; weights = [1, 1, 2]), 1; side = :left))
    @test values(only(only(vertices(collapsed)).rests)) == (1, 0, 1, 1)
end

@testset "bad input" begin
    @test_throws "side" offset(PARABOLA, 1; side = :up)
    @test_throws "Float64" offset(PARABOLA, 1)(1 // 3, 1)
    @test_throws "coefficient t" quadratic_curve([1], ["t"], [1])
    @test_throws DimensionMismatch hyperelliptic([1, 1], [[0, 1], [0]], [[1]])
    @test_throws DimensionMismatch ruled_section(NODE, NODE, ones(9))
    @test_throws DimensionMismatch patch_section([[(0, 0)]], [0, 0, 1, 0])
    @test_throws DimensionMismatch patch_section([[(0, 0, 0)]], [0, 0, 1])
    @test failure(() -> ruled_section(NODE ∪ NODE, NODE, "x = 1")) == :unsupported
end
