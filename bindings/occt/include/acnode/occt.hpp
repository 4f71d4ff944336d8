// acnode for OpenCASCADE. Failures throw acnode::Error, or OpenCASCADE's own Standard_Failure.
#pragma once

#include <Geom2d_Curve.hxx>
#include <Geom_Curve.hxx>
#include <Poly_Triangulation.hxx>
#include <TopoDS_Compound.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Wire.hxx>
#include <acnode.hpp>
#include <gp_Ax3.hxx>

namespace acnode::occt {

struct Member;

/// What becomes of the ends of edges that share a vertex.
enum class Ends {
  joined,  ///< Those within its tolerance are moved onto one point.
  stored,  ///< They stay where their curves have them, which leaves gaps and tiny crossings at most corners.
};

/// Curves of OpenCASCADE as one acnode curve, with the way back to their parameters. They may be
/// B-splines, Béziers, lines and conics, trimmed or not; those of edges may be offset curves too.
/// A context's token stops the conversion. Its time limit holds for each curve.
class Curves {
 public:
  explicit Curves(const Handle(Geom2d_Curve) & curve, ContextRef context = {});
  explicit Curves(const Handle(Geom_Curve) & curve, ContextRef context = {});
  Curves(const Handle(Geom2d_Curve) & curve, double first, double last, ContextRef context = {});
  Curves(const Handle(Geom_Curve) & curve, double first, double last, ContextRef context = {});
  /// A member in space for each edge that is not degenerated, where its location puts it.
  explicit Curves(const TopoDS_Shape& shape, Ends ends = Ends::joined, ContextRef context = {});
  /// The same in the coordinates of a plane. Each edge must lie in it, within the edge's tolerance.
  Curves(const TopoDS_Shape& shape, const gp_Ax3& plane, Ends ends = Ends::joined, ContextRef context = {});
  /// The boundary of a TopoDS_Face in the parameters (u, v) of its surface. A degenerated edge is a member, and
  /// a seam is two. It is a template so that a builder, which converts to both, still counts as a shape.
  template <class Face, std::enable_if_t<std::is_same_v<Face, TopoDS_Face>, int> = 0>
  explicit Curves(const Face& face, Ends ends = Ends::joined, ContextRef context = {})
      : Curves(of_face(face, ends, context)) {}

  /// The same members with Ends::stored. The parameters of their `curve()` may differ.
  Curves as_stored(ContextRef context = {}) const;

  /// For all functions of acnode.hpp.
  const Curve& curve() const noexcept { return curve_; }
  /// Whether that is exactly the given geometry, with no double rounded on the way.
  bool is_exact() const noexcept;
  /// Null unless the member came from an edge.
  const TopoDS_Edge& edge(size_t member) const;
  /// OpenCASCADE's parameter for a parameter of `curve()`.
  double parameter(size_t member, double t) const;
  /// The point in space for a point of `curve()`. A Geom2d_ curve lies in the plane z = 0, and a boundary
  /// on its face.
  gp_Pnt point(const Point& point) const;

  /// For the adapter's own use.
  const Member& member(size_t index) const;
  const gp_Ax3& frame() const noexcept { return frame_; }

 private:
  Curves(std::vector<Member> members, const gp_Ax3& frame, const ContextRef& context);
  static Curves of_face(const TopoDS_Face& face, Ends ends, const ContextRef& context);

  std::shared_ptr<const std::vector<Member>> members_;
  gp_Ax3 frame_;
  Curve curve_;
};

/// A plane that holds all edges of a shape, within their tolerances. Its normal does not point down. Of the
/// planes through a straight line it is the most level one.
std::optional<gp_Ax3> plane_of(const TopoDS_Shape& shape, ContextRef context = {});

/// Members and parameters are those of OpenCASCADE.
struct Intersections {
  struct Passage {
    size_t member;
    double parameter;
  };
  struct Meeting {
    gp_Pnt point;
    Contact contact;
    std::vector<Passage> passages;
    /// Each passage is within the tolerance of an end of its member, as where edges overshoot a corner.
    bool is_near_ends;
  };
  struct Stretch {
    size_t member;
    double from, to;
  };

  std::vector<Meeting> points;
  /// For each overlap, the stretches that trace it.
  std::vector<std::vector<Stretch>> overlaps;
};

Intersections self_intersections(const Curves& curves, ContextRef context = {});

/// The members of `second` are numbered after those of `first`. Plane curves must share their plane.
Intersections intersections(const Curves& first, const Curves& second, ContextRef context = {});

/// Cuts an edge at its self-intersections. The parts follow its direction, keep its curves and its
/// location, and share a vertex where they meet.
std::vector<TopoDS_Edge> split(const TopoDS_Edge& edge, ContextRef context = {});

/// The boundary of `hull(curves.curve())`, counter-clockwise: parts of the curves, and segments.
TopoDS_Wire to_wire(const Curves& curves, const Hull& hull);

/// For a mesh such as `space_hull(curves.curve()).mesh(tolerance)`. Nodes and triangles keep their order.
Handle(Poly_Triangulation) to_triangulation(const Mesh& mesh);

/// A face that has this triangulation and no surface, as one that is read from an STL file.
TopoDS_Face to_face(const Mesh& mesh);

/// A graph, and a shape with its vertices and edges.
struct GraphShape {
  Topology graph;
  TopoDS_Compound shape;
};

/// The edges are parts of the given curves.
GraphShape topology_shape(const Curves& curves, ContextRef context = {});

/// The untrimmed offset of plane curves, cut at its cusps and crossings, on Geom_OffsetCurves. Sides
/// follow the orientation of an edge. The graph has the parameters of `curves.as_stored()`.
GraphShape offset_shape(const Curves& curves, double distance, Side side = Side::both, ContextRef context = {});

/// For a curve that OpenCASCADE has no type for. The edges are B-splines of degree 1.
GraphShape polyline_shape(const Drawing& drawing);

/// The faces of a sketch, and what it took to get them.
struct SketchFaces {
  struct Repair {
    RepairKind kind;
    gp_Pnt point;
    double size;
    std::array<TopoDS_Edge, 2> edges;  ///< The first gave way to the second.
  };

  TopoDS_Compound shape;
  std::vector<Repair> repairs;
  /// Ends that still meet nothing.
  std::vector<gp_Pnt> loose_ends;
  /// Places within the tolerance of each other, which the bound on the move keeps apart.
  std::vector<std::array<gp_Pnt, 2>> near_pairs;
  /// A proved bound within the plane, of at most four times the tolerance.
  double largest_move;
};

/// Heals coplanar edges within `snap`, or Precision::Confusion() if that is more, and makes a face of each bounded
/// region. An edge keeps its curve unless it moves, and then gets a new line, circle or B-spline.
SketchFaces make_faces(const TopoDS_Shape& edges, double snap = 0, ContextRef context = {});

/// A Boolean operation on coplanar faces. Each operand is a face, or stands for the union of its faces, and a
/// difference takes all others from the first. The result faces the same way as the first face. `snap` is as for
/// `make_faces`.
TopoDS_Compound combine(Boolean operation, const std::vector<TopoDS_Shape>& operands, double snap = 0,
                        ContextRef context = {});

/// What `check` found.
struct Report {
  struct Finding {
    TopoDS_Edge edge;
    /// Null for the edge's curve in space. Otherwise it is about its curve on this face, and points are (u, v, 0).
    TopoDS_Face face;
    /// An error if the curve could not be checked.
    std::variant<Intersections, Error> outcome;
  };

  struct WireFinding {
    TopoDS_Wire wire;
    TopoDS_Face face;  ///< Null for a free wire.
    /// Where it does not close. On a face, it has to close in the parameters of the surface.
    std::vector<gp_Pnt> loose_ends;
    /// The wires that it meets, itself included.
    std::vector<TopoDS_Wire> meets;
    /// Points are in space. On a face, parameters are those of the curves on it.
    Intersections contacts;
    /// For each member number in `contacts`.
    std::vector<TopoDS_Edge> edges;
  };

  struct Unchecked {
    TopoDS_Shape shape;  ///< A face, or a free wire.
    Error error;
  };

  size_t curve_count = 0;
  std::vector<Finding> findings;
  size_t face_count = 0;
  /// Those that do not close, or that meet themselves or another wire of their face.
  std::vector<WireFinding> wires;
  /// Contacts that are no fault: a touch at a shared vertex, an edge that is used twice, and a loop beside a
  /// vertex that is thinner than the tolerances.
  std::vector<WireFinding> tolerated_wires;
  std::vector<Unchecked> unchecked_wires;
};

/// Looks for self-intersections on each curve of each edge, in space and on its faces, and checks the
/// wires. A curve or a face that is placed several times is checked once, before its location rounds it.
/// Free wires are compared with each other if all of them lie in one plane.
Report check(const TopoDS_Shape& shape, ContextRef context = {});

}  // namespace acnode::occt
