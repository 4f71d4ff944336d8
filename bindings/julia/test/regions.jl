plate, disc = path_curve("M0 0H10V6H0Z"), circle_curve([3, 3], 1)
holed = combine(:difference, [plate, disc]; tolerance = 1e-9)
@test (tolerance(holed), deviation(holed), repr(holed)) == (1e-9, 0, "<Region: faces=1>")
@test area(holed).lo < 60 - π < area(holed).hi && perimeter(holed).value ≈ 32 + 2π && centroid(holed)[2].value ≈ 3

face = only(faces(holed))
@test face.outer[1] == (points = [0 10; 0 0], weights = nothing, bulge = 0, operand = 1, member = 1, range = (0, 1))
@test [(arc.bulge, arc.operand) for arc in only(face.holes)] == [(-1, 2), (-1, 2)]
@test !isnothing(contours(region(CIRCLE))[1][1].weights)

whole, corner = region(plate), path_curve("M9 5h2v2h-2Z")
@test [area(f(whole, corner)).value for f in (∪, ∩, setdiff, symdiff)] == [63, 1, 59, 62]
@test isempty(setdiff(whole, whole)) && isempty(faces(setdiff(whole, whole))) && isnothing(centroid(setdiff(whole, whole)))
@test relation(region(Curve(to_json(holed))), holed) == :equals && relation(whole, holed) == :contains
@test locate(holed, [1 2; 1 3]) == [:inside, :on_boundary] && [3, 3] ∉ holed

inside = clip(path_curve("M-1 3H11"), holed)
@test to_path_data(inside) == "M0 3L2 3M4 3L10 3" && occursin("contours", to_json(inside))
@test length(clip(Curve(inside), holed; outside = true)) == 0
@test occursin("a plate", to_svg(holed; title = "a plate", strokes = inside))

sloppy = Curve("""{"type": "polyline", "points": [[0, 0], [1, 0], [1, 1], [0, 1e-4]]}""")
@test outline_fault(sloppy).kind == :gap && isnothing(outline_fault(plate))
@test failure(() -> region(sloppy)) == :invalid_input && largest_move(healing(region(sloppy; snap = 1e-3))) > 0
@test isempty(region(path_curve("M0 0V1H1Z"); fill = :positive))
