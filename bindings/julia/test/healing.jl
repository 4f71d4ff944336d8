function segments(all)
    members = ("""{"type": "bezier", "points": [[$a, $b], [$c, $d]]}""" for (a, b, c, d) in all)
    return Curve("""{"type": "set", "curves": [$(join(members, ","))]}""")
end

@testset "a sketch is healed" begin
    sketch = segments([(0, 0, 4, 0), (4, 0, 0, 3), (0, 3, 0, 0.0625), (1, -0.03125, 1, -2)])
    healed = heal(sketch, 0.125)
    @test cycle_count(topology(Curve(healed))) == 1
    @test 0.0625 <= largest_move(healed) < 0.07
    @test repairs(healed) == [
        (kind = :gap, point = [0, 0], size = 0.0625, members = (3, 1)),
        (kind = :junction, point = [1, 0], size = 0.03125, members = (4, 1)),
    ]
    @test sources(healed)[2] == (member = 2, range = (0, 1), unchanged = true)
    @test loose_ends(healed) == [(point = [1, -2], member = 4)]
    @test isnothing(healing(topology(sketch)))
    @test to_json(healing(topology(sketch; snap = 0.125))) == to_json(healed)
    @test length(vertices(self_intersections(sketch; snap = 0.125))) == 1
    @test failure(() -> heal(sketch, 0)) == :invalid_argument
end

@testset "the bound keeps a comb apart" begin
    pair = first(near_pairs(heal(segments([(0.9k, 0, 100 * (k - 9.5), 1000) for k in 0:19]), 1)))
    @test size(pair.points) == (2, 2) && pair.distance > 0
end
