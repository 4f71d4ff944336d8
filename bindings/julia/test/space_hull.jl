@testset "a cone has a disc and a patch" begin
    circle = """{"type": "rational", "coords": ["(1-t^2)/(1+t^2)", "2t/(1+t^2)", "0"]}"""
    cone = space_hull(Curve("""{"type": "set", "curves": [$circle, {"type": "bezier", "points": [[0, 0, 3]]}]}"""))
    patch, disc = faces(cone)
    @test (patch.kind, patch.type, patch.neighbours, length(patch.rails)) == (:patch, :endpoint, [2], 1)
    @test (disc.kind, disc.apex, dimension(cone)) == (:planar, nothing, 3)
    @test vertices(cone)[patch.apex].point == [0, 0, 3]
    edge = only(only(patch.loops))
    @test half_edges(cone)[half_edges(cone)[edge].twin].face == 2
    @test ruling(cone, edge, 0.5).point == ruling(cone, edge, 1 // 3).point == [0, 0, 3]
    @test volume(cone).lo < π < volume(cone).hi
    @test area(cone).value ≈ π * (1 + √10)
    @test perimeter(space_hull(Curve(circle))).value ≈ 2π
    @test locate(cone, [1 // 3, 0, 2]) == :on_boundary && !((0, 0, 4) in cone)
    @test only(arcs(cone)).member == 1
    @test occursin("half_edges", to_json(cone))

    surface = mesh(cone, 1e-2)
    @test extrema(surface.triangles) == (1, size(surface.vertices, 2)) && unique(surface.faces) == [1, 2]
    @test occursin("face_1", to_obj(surface)) && occursin("endsolid", to_stl(surface))
    @test occursin("A cone", to_svg(surface; title = "A cone"))
    @test startswith(repr("image/svg+xml", cone), "<svg")
    @test showable("image/svg+xml", cone) && !showable("image/svg+xml", space_hull(bezier([(0, 0, 0)])))
    @test failure(() -> space_hull(Curve("t, t^2, t^3"))) == :unbounded
end

@testset "bisecant curves" begin
    @test bisecant(Curve("t, t^2, t^4")).expression == "s + t"
    @test occursin("coefficients", to_json(bisecant(TREFOIL)))
    @test length(mesh(bisecant(TREFOIL); resolution = 20).faces) > 20
end
