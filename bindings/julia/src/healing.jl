"A plane drawing after snapping, with an account of what changed. `Curve(healing)` is the healed curve."
struct Healing
    handle::Handle{:healing}
end

"Snaps a plane drawing as the keyword `snap` of [`topology`](@ref) does, without computing its graph."
heal(curve::Curve, tolerance) = Healing(C.curve_heal(curve.handle, tolerance))

"What `snap` did, or `nothing`. The members and parameters in the graph are those of the healed curve."
function healing(graph::Topology)
    return C.topology_is_snapped(graph.handle) == 0 ? nothing : Healing(C.topology_healing(graph.handle))
end

Curve(healing::Healing) = Curve(C.healing_curve(healing.handle))

"A proved bound, of at most four times the tolerance."
largest_move(healing::Healing) = C.healing_largest_move(healing.handle)

member_pair(both) = (Int(both[1]) + 1, Int(both[2]) + 1)

"For each member of the healed curve: its `member` and `range` in the input, and whether it is `unchanged`."
function sources(healing::Healing)
    found = listed(C.healing_source, C.healing_source_count, healing.handle)
    return [(member = member + 1, range = Tuple(range), unchanged = same != 0) for (member, range, same) in found]
end

"Each change with its `kind`, `point` and `size`, and two `members` of the input, of which the first gave way."
function repairs(healing::Healing)
    found = listed(C.healing_repair, C.healing_repair_count, healing.handle)
    return [(; kind, point, size, members = member_pair(both)) for (kind, point, size, both) in found]
end

"The ends that still meet nothing, each with its `point` and its `member` in the input."
function loose_ends(healing::Healing)
    found = listed(C.healing_loose_end, C.healing_loose_end_count, healing.handle)
    return [(; point, member = member + 1) for (point, member) in found]
end

"What the bound on the move keeps apart: two `points`, their `distance`, and their `members` in the input."
function near_pairs(healing::Healing)
    found = listed(C.healing_near_pair, C.healing_near_pair_count, healing.handle)
    return [(; points = reshape(xy, 2, 2), distance, members = member_pair(both)) for (xy, distance, both) in found]
end

to_json(healing::Healing) = C.healing_to_json(healing.handle)
