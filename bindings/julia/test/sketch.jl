@testset "arcs, polylines and paths" begin
    @test circular_arc((0, 0), (2, 0), 3)(0.5) == [1, -3]
    @test exact_point(circular_arc((0, 0), (2, 0), 1//3), 0.5)[2] == -1//3
    @test polyline_curve([(0, 0), (2, 0)]; bulges = [0, 1], closed = true)(1.5) == [1, 1]
    @test exact_point(polyline_curve([(0, 0, "0.1"), (2, 0, 4)]), 0)[3] == 1//10
    @test occursin("evenodd", to_json(path_curve("M0 0h1"; fill = :evenodd)))
    @test path_curve("MLh", [0, 0, 1, 2, 3])(2) == [4, 2]
    @test circle_curve((1, 2), 3)(0.5) == [1, 5]
    @test ellipse_curve((0, 0, 1), (2, 0, 0), (0, 1, 1))(1) == [0, 1, 2]
    @test arc_from_angles((0, 0), 2, 0, -90)(1) == [0, -2]
    @test_throws DimensionMismatch polyline_curve([(0, 0), (2, 0)]; bulges = [1], closed = true)
    @test_throws DimensionMismatch ellipse_curve((0, 0, 1), (2, 0), (0, 1, 1))
    @test_throws ArgumentError circle_curve((0, 0), 1//10)
    @test_throws ArgumentError path_curve("M0 0h1"; fill = :red)
    @test occursin("\"w\"", only(file_notes(Curve("""{"type": "bezier", "points": [[0, 0]], "w": 1}"""))))
    @test isempty(file_notes(NODE))
end

@testset "tables" begin
    graph = topology(NODE)
    table, parameters = vertex_table(graph), parameter_table(graph)
    node = findfirst(kinds -> :crossing in kinds, table.kinds)
    @test table.points[:, node] == [0, 0] && table.degrees[node] == 4 && table.contacts[node] == :cross
    @test parameters.t[parameters.vertices.==node] == [-1, 1] && all(==(1), parameters.members)
    ends = [edge_table(graph).from; edge_table(graph).to]
    @test count(==(0), ends) == 2 && count(==(node), ends) == 4
    @test range_table(graph; proper = true).edges == 1:length(edges(graph))
    @test extrema([range_table(graph).from; range_table(graph).to]) == (-Inf, Inf)
end

@testset "faces without polylines" begin
    drawing = draw(path_curve("M0 0H4V4H0Z M1 2a1 1 0 0 0 2 0a1 1 0 0 0-2 0z M2 2z"); polylines = false)
    found = locate_all(drawing, [(0.5, 0.5), (2, 2.5), (2, 2), (1, 0)])
    ring, hole, vertex, edge = last.(found)
    @test first.(found) == [:face, :face, :vertex, :edge]
    @test locate_all(drawing, [(1//3, 1//3)]) == found[1:1] && isempty(locate_all(drawing, []))
    @test face_areas(drawing)[hole].lo < π < face_areas(drawing)[hole].hi
    @test face_areas(drawing)[ring].value ≈ 16 - π && edge_lengths(drawing)[edge].value == 4
    @test winding_numbers(drawing)[[ring, hole]] == [1, 0] && faces(drawing)[hole].isolated == [vertex]
    @test !has_polylines(drawing) && failure(() -> polylines(drawing)) == :invalid_input
end
