# Its topology takes far longer than any test may.
dense(seed) = [powermod(seed, k, 999_983) for k in 1:161]
const ENDLESS = rational_curve(dense.([1234, 5678]), dense.([4321, 8765]))

@testset "limits hold inside the block alone" begin
    @test failure(() -> with_context(() -> topology(ENDLESS); time_limit = 0.02)) == :timeout
    @test failure(() -> with_context(() -> topology(ENDLESS); memory_budget = 1000)) == :limit
    @test failure(() -> Context(time_limit = -1)) == :invalid_argument
    spline = bezier([0 3 -1 2; 0 1 1 0])
    @test with_context(() -> tiers(topology(spline)).filtered_spans; filters = false, threads = 1) == 0
    @test tiers(topology(spline)).filtered_spans == 1
end

@testset "another thread can watch, collect garbage and cancel" begin
    context = Context(time_limit = 100)
    first_step = progress(context).step
    task = with_context(() -> Threads.@spawn(failure(() -> topology(ENDLESS))), context)
    @test timedwait(() -> progress(context).step != first_step, 60) == :ok
    GC.gc(false)
    cancel!(context)
    @test fetch(task) == :cancelled
    reset!(context)
    @test with_context(() -> cycle_count(topology(NODE)), context) == 1
end

@testset "tasks share a curve and a context" begin
    tasks = [Threads.@spawn(to_json(topology(NODE); digits = 40)) for _ in 1:20]
    @test allequal(fetch, tasks)
end

@testset "finalizers free handles, but none that a copy holds" begin
    freed = Ref(0)
    make() = (Acnode.Handle{:probe}(C_NULL, _ -> freed[] += 1); deepcopy(Curve("t, t^2")))
    copies = fetch(Threads.@spawn [make() for _ in 1:10])
    GC.gc()
    @test freed[] == 10
    @test all(curve(2) == [2, 4] for curve in copies)
end

@testset "a graph without its pointer is no empty graph" begin
    @test_throws "serialization" vertices(Topology(Acnode.Handle{:topology}(C_NULL, identity)))
end
