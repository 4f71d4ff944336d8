"""
    Context(; threads = 0, time_limit = Inf, memory_budget = nothing, filters = true)

Settings for the calls inside [`with_context`](@ref). Tasks may share a context. `threads = 0` means one for
each core, `time_limit` is in seconds for each call, and `memory_budget` is in bytes for each step.
"""
struct Context
    settings::@NamedTuple{threads::Int, time_limit::Float64, memory_budget::Union{Int,Nothing}, filters::Bool}
    token::Handle{:token}
    # A context of the C API serves one call at a time, so each call borrows one.
    idle::Base.Lockable{Vector{Handle{:context}},ReentrantLock}
end

function Context(; threads = 0, time_limit = Inf, memory_budget = nothing, filters = true)
    settings = (; threads, time_limit, memory_budget, filters)
    context = Context(settings, C.token_new(), Base.Lockable(Handle{:context}[]))
    give_back(context, borrow(context))
    return context
end

function borrow(context::Context)
    (; settings, token, idle) = context
    @lock idle isempty(idle[]) || return pop!(idle[])
    handle = C.context_new()
    C.context_set_token(handle, token)
    C.context_set_threads(handle, settings.threads)
    C.context_set_time_limit(handle, settings.time_limit)
    C.context_set_filters(handle, settings.filters)
    isnothing(settings.memory_budget) || C.context_set_memory_budget(handle, settings.memory_budget)
    return handle
end

give_back(context::Context, handle) = @lock context.idle push!(context.idle[], handle)

const ENTERED = Base.ScopedValues.ScopedValue{Union{Context,Nothing}}(nothing)
const default_context = OncePerProcess{Context}(() -> Context())

function C.checked(call)
    context = @something ENTERED[] default_context()
    handle = borrow(context)
    try
        C.check(handle, call(handle))
        return C.context_message(handle)
    finally
        give_back(context, handle)
    end
end

"""
    with_context(f, context)
    with_context(f; settings...)

Calls `f()` with these settings, which also hold in the tasks that it starts.
"""
with_context(f, context::Context) = Base.ScopedValues.with(f, ENTERED => context)
with_context(f; settings...) = with_context(f, Context(; settings...))

"Makes running and later computations fail with `:cancelled`, until [`reset!`](@ref)."
cancel!(context::Context) = C.token_cancel(context.token)

"Takes a cancellation back."
reset!(context::Context) = C.token_reset(context.token)

"The `step` that a call has reached, and the part of it that is `done`, from 0 to 1."
progress(context::Context) = NamedTuple{(:step, :done)}(C.token_progress(context.token))
