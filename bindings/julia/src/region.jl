"""
A part of the plane, bounded by loops in doubles that are proved to be closed and not to cross. `∪`, `∩`, `setdiff`
and `symdiff` combine it with regions or closed curves, and `Curve(region)` is its boundary.
"""
struct Region
    handle::Handle{:region}
end

"The loops of a region, or what [`clip`](@ref) leaves of a curve. [`contours`](@ref) lists their segments."
struct Contours
    handle::Handle{:contours}
end

function region_options(; tolerance = nothing, fill = nothing, snap = nothing)
    handle = C.region_options_new()
    isnothing(tolerance) || C.region_options_set_tolerance(handle, tolerance)
    isnothing(fill) || C.region_options_set_fill(handle, fill_rule(fill))
    isnothing(snap) || C.region_options_set_snap(handle, snap)
    return handle
end

"""
    region(curve; tolerance, fill, snap)

The region that a closed plane curve encloses, with its overlaps and self-crossings resolved. Every point farther
than the tolerance from the true boundary is on the right side. `fill` overrides the curve's own rule, and `snap`
heals it first.
"""
region(curve::Curve; settings...) = Region(C.curve_region(curve.handle, region_options(; settings...)))

"The `:union`, `:intersection`, `:difference` or `:xor` of regions or closed curves, with the keywords of [`region`](@ref)."
function combine(operation::Symbol, operands; settings...)
    number = @something findfirst(==(operation), C.BOOLEAN) throw(ArgumentError("there is no operation $operation"))
    handles = Handle{:curve}[(own isa Region ? Curve(own) : own).handle for own in operands]
    return Region(C.region_combine(number, handles, length(handles), region_options(; settings...)))
end

for (name, operation) in [:union => :union, :intersect => :intersection, :setdiff => :difference, :symdiff => :xor]
    @eval function Base.$name(first::Region, others::Union{Region,Curve}...; settings...)
        return combine($(QuoteNode(operation)), (first, others...); settings...)
    end
end

Curve(region::Region) = Curve(C.region_to_curve(region.handle))
Curve(chains::Contours) = Curve(C.contours_to_curve(chains.handle))
Contours(region::Region) = Contours(C.region_contours(region.handle))
Base.length(chains::Contours) = Int(C.contours_count(chains.handle))
Base.isempty(region::Region) = C.region_face_count(region.handle) == 0

ranges_from(starts) = [Int(starts[k])+1:Int(starts[k+1]) for k in 1:length(starts)-1]

"""
The segments of each chain or loop. Each has its `points` as columns, `weights` or `nothing`, a `bulge` that is 0
unless it is an arc, and the `operand`, `member` and parameter `range` that it came from.
"""
function contours((; handle)::Contours)
    count, point_count = C.contours_segment_count(handle), C.contours_point_count(handle)
    points, weights = reshape(C.contours_points(handle, 2point_count), 2, :), C.contours_weights(handle, point_count)
    bulges, origins = C.contours_bulges(handle, count), Int.(C.contours_origins(handle, 2count)) .+ 1
    ranges = C.contours_ranges(handle, 2count)
    segments = map(enumerate(ranges_from(C.contours_point_starts(handle, count + 1)))) do (k, own)
        (points = points[:, own], weights = all(isone, weights[own]) ? nothing : weights[own], bulge = bulges[k],
         operand = origins[2k-1], member = origins[2k], range = (ranges[2k-1], ranges[2k]))
    end
    return [segments[own] for own in ranges_from(C.contours_segment_starts(handle, C.contours_count(handle) + 1))]
end

contours(region::Region) = contours(Contours(region))

"Each face with its `outer` loop, counter-clockwise, and its `holes`, clockwise, as [`contours`](@ref) gives them."
function faces(region::Region)
    loops, starts = contours(region), C.region_contour_starts(region.handle, C.region_face_count(region.handle) + 1)
    return [(outer = loops[own[1]], holes = loops[own[2:end]]) for own in ranges_from(starts)]
end

"The tolerance that was asked for, or the default."
tolerance(region::Region) = C.region_tolerance(region.handle)

"The distance that was proved, which is at most the tolerance."
deviation(region::Region) = C.region_deviation(region.handle)

healing(region::Region, operand = 1) = Healing(C.region_healing(region.handle, operand - 1))
area(region::Region) = Measure(C.region_area(region.handle))
perimeter(region::Region) = Measure(C.region_perimeter(region.handle))

"Both coordinates of the centre of its area, in the manner of [`area`](@ref); `nothing` if it is empty."
centroid(region::Region) = isempty(region) ? nothing : [Measure(C.region_centroid(region.handle, axis)) for axis in 0:1]

function locate(region::Region, points::AbstractMatrix)
    count = size(points, 2)
    return C.region_locate(region.handle, floats(vec(points), 2count, "the points"), count, count)
end

locate(region::Region, point) = only(locate(region, reshape(floats(point, 2, "the point"), 2, 1)))
Base.in(point, region::Region) = locate(region, point) != :outside

"One of `:disjoint`, `:touches`, `:overlaps`, `:contains`, `:within` and `:equals`, decided exactly."
relation(region::Region, other::Region) = C.region_relation(region.handle, other.handle)

"The [`Contours`](@ref) of a curve that lie in a region or along its boundary; or the others."
clip(curve::Curve, region::Region; outside = false) = Contours(C.region_clip(region.handle, curve.handle, outside))

"The `kind`, `point`, `member` and `t` of the first fault that keeps a curve from bounding a region, or `nothing`."
function outline_fault(curve::Curve)
    kind, point, member, t = C.curve_outline_fault(curve.handle)
    return kind == :none ? nothing : (; kind, point, member = member + 1, t)
end

"SVG path data. What SVG cannot say becomes cubics within the tolerance, for which 0 is a millionth of the size."
to_path_data(chains::Contours; tolerance = 0) = C.contours_to_path_data(chains.handle, tolerance)
to_path_data(region::Region; settings...) = to_path_data(Contours(region); settings...)

to_json(region::Region) = C.region_to_json(region.handle)
to_json(chains::Contours) = C.contours_to_json(chains.handle)

function to_svg(region::Region; title = nothing, strokes = nothing)
    return C.region_to_svg(region.handle, title, isnothing(strokes) ? nothing : strokes.handle)
end
