Base.show(io::IO, x::ExactNumber) = print(io, "ExactNumber(", float(x), ")")
Base.show(io::IO, context::Context) = print(io, "Context", context.settings)
Base.show(io::IO, curve::Curve) = print(io, "<Curve in ", dimension(curve), " dimensions>")
Base.show(io::IO, drawing::Drawing) = print(io, "<Drawing of ", topology(drawing), ">")
Base.show(io::IO, view::View) = print(io, "<View: crossings=", length(view.crossings), ">")
Base.show(io::IO, hull::Hull) = print(io, "<Hull: pieces=", C.hull_piece_count(hull.handle), ">")
Base.show(io::IO, hull::SpaceHull) = print(io, "<SpaceHull: faces=", C.space_hull_face_count(hull.handle), ">")
Base.show(io::IO, region::Region) = print(io, "<Region: faces=", C.region_face_count(region.handle), ">")
Base.show(io::IO, chains::Contours) = print(io, "<Contours: ", length(chains), ">")
Base.show(io::IO, mesh::Mesh) = print(io, "<Mesh: triangles=", length(mesh.faces), ">")
Base.show(io::IO, bisecant::Bisecant) = print(io, "<Bisecant: ", bisecant.expression, ">")
Base.show(io::IO, found::Parametrization) = print(io, "<Parametrization: ", join(found.coordinates, ", "), ">")
Base.show(io::IO, model::PlaneModel) = print(io, "<PlaneModel: ", only(equations(model.curve)), " = 0>")

function Base.show(io::IO, (; handle)::Topology)
    print(io, "<Topology: vertices=", C.topology_vertex_count(handle), " edges=", C.topology_edge_count(handle), ">")
end

Base.show(io::IO, ::MIME"image/svg+xml", drawing::Drawing) = print(io, to_svg(drawing))
Base.show(io::IO, ::MIME"image/svg+xml", hull::Hull) = print(io, to_svg(draw(hull.curve; polylines = false); hull))
Base.show(io::IO, ::MIME"image/svg+xml", shown::Union{Mesh,Region,SpaceHull}) = print(io, to_svg(shown))
Base.showable(::MIME"image/svg+xml", hull::SpaceHull) = dimension(hull) > 1
