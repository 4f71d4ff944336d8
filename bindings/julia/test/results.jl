@testset "a node" begin
    graph = topology(NODE)
    node = only(of_kind(graph, :crossing))
    @test node.point == node.exact_point == [0, 0]
    @test (node.degree, node.multiplicity, node.component, node.contact) == (4, 2, 1, :cross)
    @test [(p.member, p.t) for p in node.parameters] == [(1, -1), (1, 1)]
    @test node.parameters == node.proper_parameters
    @test repr(graph) == "<Topology: vertices=4 edges=6>"
    for edge in edges(graph)
        isnothing(edge.to) || @test NODE(Float64(only(edge.ranges).to)) ≈ vertices(graph)[edge.to].point
    end
    @test all(lo < 0 < hi for (lo, hi) in [characteristic_box(graph); exact_characteristic_box(graph)])
    @test occursin("_decimal", to_json(graph; digits = 20))
end

@testset "the rest of a graph" begin
    graph = topology(Curve("t, 1/t + 2"))
    ends = [x for edge in edges(graph) for x in (edge.from_infinity, edge.to_infinity) if !isnothing(x)]
    right = only(filter(x -> x.direction == [1, 0], ends))
    @test right.asymptote[2] == 2
    @test kind(only(poles(graph)[right.pole].parameters).t) == :infinity
    circle = topology(CIRCLE)
    @test vertices(circle)[only(limit_points(circle)).vertex].point == [-1, 0]
    for x in (0.5, 1 // 3)
        @test [v.exact_point[1] for v in of_kind(topology(CIRCLE; box = [(-2, x), (-2, 2)]), :boundary)] == [x, x]
    end
    gap = bezier([(0, 0), (1, 0)]) ∪ bezier([(1.25, 0), (2, 1)])
    @test only(moves(topology(gap; join = 0.5))) ==
          (from = (member = 2, last = false), to = (member = 1, last = true), distance = 0.25)
    resting = topology(nurbs(1, [0 1 1 2; 0 1 1 0], [0, 0, 1, 2, 3, 3]))
    @test [(rest.from, rest.to) for v in vertices(resting) for rest in v.rests] == [(1, 2)]
    @test make_proper(Curve("t^2, t^4")).degree == proper_curves(topology(Curve("t^2, t^4")))[1].degree == 2
end

@testset "intersections" begin
    @test only(vertices(intersections(CIRCLE, Curve("t, 1")))).contact == :touch
    @test only(edges(intersections(bezier([0 2; 0 0]), bezier([1 3; 0 0])))).overlap
    @test length(vertices(self_intersections(NODE))) == 1
    @test length.(vertices.(batch_self_intersections([NODE, CIRCLE]))) == [1, 0]
    good, bad = batch_topology([CIRCLE, TREFOIL]; box = [(-2, 2), (-2, 2)])
    @test cycle_count(good) == 1 && occursin("box", bad.message)
    @test isempty(batch_topology([]))
end

@testset "numbers" begin
    minus, root = (p.t for p in only(of_kind(topology(Curve("t^2, t^3-2t")), :crossing)).parameters)
    GC.gc()
    @test decimal(root, 25) == "1.414213562373095048801689"
    @test isolate(root).polynomial == [-2, 0, 1]
    @test isolate(root).real[1] < root < isolate(root).real[2]
    below = isqrt(2 * big(10)^80) // big(10)^40
    @test -Inf < minus < enclosure(root)[1] < below < root < below + 1 // big(10)^40 < sqrt(2)
    @test root != sqrt(2) && root != NaN && root <= root
    @test length(Set(Any[root, minus, root, ExactNumber("1/2"), 0.5])) == 3
    a, b = (p.t for p in only(of_kind(topology(Curve("t^2+1, t^3+t")), :isolated)).parameters)
    @test a == a != b && real(a) == 0 && Set(float.([a, b])) == Set([complex(0.0, 1), complex(0.0, -1)])
    @test Set(Any[a, b]) == Set(Any[im, complex(0.0, -1)]) && real(a) == 0im != a
    @test only(places(NODE, exact_point(NODE, ExactNumber(1 // 3)))).t == 1 // 3
    @test_throws "not rational" NODE(root)
    @test_throws InexactError Float64(a)
    @test_throws ArgumentError a < 1
end

@testset "drawings" begin
    drawing = draw(CIRCLE ∪ bezier([(0, 0)]); tolerance = 1e-3)
    graph = topology(drawing)
    for (edge, line) in zip(edges(graph), polylines(drawing))
        @test line[:, 1] == vertices(graph)[edge.from].point
        @test all(abs(hypot(point...) - 1) <= 1e-3 for point in eachcol(line))
    end
    @test !isrational(drawing) && exact_polylines(drawing) == polylines(drawing)
    outside, inside = faces(drawing)
    @test !outside.bounded && isempty(outside.outer) && sort(-only(outside.holes)) == sort(inside.outer)
    @test vertices(graph)[only(inside.isolated)].point == [0, 0]
    @test [left_face(drawing, half) for half in [inside.outer[1], -inside.outer[1]]] == [2, 1]
    @test winding_number(draw(CIRCLE), 2) == 1
    @test locate(drawing, (0.5, 0)) == (:face, 2)
    @test locate(drawing, (3 // 5, "0.8"))[1] == :edge
    _, vertex = locate(drawing, (1, 0))
    @test edges(graph)[maximum(rotation(drawing, vertex))].from == vertex
    @test count("\nl ", to_obj(drawing)) == count("\"polyline\"", to_json(drawing)) == 4
    @test startswith(repr("image/svg+xml", drawing), "<svg")
    @test occursin("A ring", to_svg(drawing; title = "A ring"))
end

@testset "space curves" begin
    knot = diagram(TREFOIL)
    @test (knot.components, knot.free_components) == (1, 0)
    @test sort(reduce(vcat, knot.pd)) == repeat(1:2length(knot.signs); inner = 2)
    lifted = Curve("t^2-1, t^3-t, t")
    view = regular_view(lifted)
    crossing = only(view.crossings)
    @test view.shear == crossing.exact_point == [0, 0]
    @test (crossing.over.t, crossing.under.z) == (1, -1)
    stretch = only(edges(topology(view))[crossing.over.edge].ranges)
    @test stretch.from < 1 < stretch.to
    @test occursin("apparent_crossings", to_json(view))
    drawn = only(projection(draw(lifted)).crossings)
    @test (drawn.over, drawn.under, drawn.sign) == (crossing.over.edge, crossing.under.edge, crossing.sign)
end

@testset "hulls" begin
    half = hull(with_domain(CIRCLE, (-1, 1)))
    @test dimension(half) == 2 && area(half).lo < π / 2 < area(half).hi
    @test perimeter(half).value ≈ π + 2
    @test sort([piece.kind for piece in pieces(half)]) == [:arc, :end_to_end]
    arc = findfirst(piece -> piece.kind == :arc, pieces(half))
    @test corners(half)[arc].exact_point == [0, -1]
    @test pieces(half)[arc].range.from == corners(half)[arc].parameter.t == -1
    @test locate(half, (3 // 5, 4 // 5)) == :on_boundary
    @test (0.5, 0) in half && !((0.6, 0.8) in half)
    inner, outer = polygons(half, 1e-2)
    @test all(in(half), eachcol(inner)) && !all(in(half), eachcol(outer))
    @test occursin("\"exact_pairs\"", to_json(half)) && haskey(tiers(half), :exact_pairs)
    @test repr("image/svg+xml", half) != to_svg(draw(half.curve))
    side, contacts = support(CIRCLE, (3 // 5, 4 // 5, -1))
    @test side == :below && only(contacts).range.from == 0.5
    @test support(CIRCLE, [1, 0, 0]).side == :none
    @test farthest(CIRCLE, [3, 4]).value == 5
    @test only(farthest(CIRCLE, [0, 1 // 3]).contacts).point == [0, 1]
    @test bounding_box(CIRCLE) == [(-1, 1), (-1, 1)]
end
