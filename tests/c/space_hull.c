/* Hulls of space curves, their meshes, and bisecant curves. */
#include "check.h"

static acn_context *ctx;

/* Its hull consists of the cones over its two ends. */
static const char *const CUBIC =
    "{\"type\": \"rational\", \"coords\": [\"t\", \"t^2\", \"t^3\"], \"domain\": [[\"0\", \"1\"]]}";

static void cone(const acn_space_hull *hull, size_t face) {
  acn_face_kind kind;
  acn_face_type type;
  acn_arcs *rail;
  acn_number *number;
  size_t indices[2], apex, loops, rails, count, member;
  double tip[3], end[3], range[2], t, far;
  OK(acn_space_hull_face(ctx, hull, face, &kind, &type, &apex, &loops, &rails));
  CHECK(kind == ACN_FACE_PATCH && type == ACN_FACE_ENDPOINT && loops == 1 && rails == 1);
  OK(acn_space_hull_point(ctx, hull, apex, tip, 3));
  OK(acn_space_hull_parameter(ctx, hull, apex, &member, &t, NULL));
  CHECK(member == 0 && (t == 0 || t == 1) && tip[2] == t);
  OK(acn_space_hull_coordinate(ctx, hull, apex, 2, &number));
  acn_number_free(number);
  OK(acn_space_hull_face_neighbours(ctx, hull, face, indices, 2, &count));
  CHECK(count == 1 && indices[0] == 1 - face);
  OK(acn_space_hull_face_rail(ctx, hull, face, 0, &rail));
  OK(acn_arcs_range(ctx, rail, 0, NULL, range, NULL));
  CHECK(acn_arcs_count(rail) == 1 && fabs(range[0] - range[1]) == 1);
  GIVES(ACN_INVALID_ARGUMENT, "arc", acn_arcs_range(ctx, rail, 1, NULL, range, NULL));
  acn_arcs_free(rail);

  OK(acn_space_hull_face_loop(ctx, hull, face, 0, indices, 2, &count));
  CHECK(count == 2);
  for (size_t i = 0; i < count; ++i) {
    size_t id = indices[i], from, to, twin, next, owner;
    int32_t is_arc;
    OK(acn_space_hull_half_edge(ctx, hull, id, &from, &to, &twin, &next, &owner, &is_arc));
    CHECK(from + to == 1 && next == indices[1 - i] && owner == face);
    OK(acn_space_hull_half_edge(ctx, hull, twin, NULL, NULL, NULL, NULL, &owner, NULL));
    CHECK(owner == 1 - face);
    if (!is_arc) {
      GIVES(ACN_INVALID_ARGUMENT, "segment", acn_space_hull_half_edge_arc(ctx, hull, id, NULL, range, NULL));
      GIVES(ACN_INVALID_INPUT, "no arc", acn_space_hull_ruling(ctx, hull, id, 0.5, end, 3, NULL, NULL, NULL));
      continue;
    }
    OK(acn_space_hull_half_edge_arc(ctx, hull, id, NULL, range, NULL));
    CHECK(range[0] + range[1] == 1);
    OK(acn_space_hull_ruling(ctx, hull, id, 0.5, end, 3, NULL, &far, NULL));
    CHECK(far == t && end[0] == tip[0]);
    OK(acn_space_hull_ruling_string(ctx, hull, id, "1/3", end, 3, NULL, &far, NULL));
    CHECK(far == t);
    GIVES(ACN_INVALID_INPUT, "not on", acn_space_hull_ruling(ctx, hull, id, 2, end, 3, NULL, NULL, NULL));
  }
  GIVES(ACN_INVALID_ARGUMENT, "loop", acn_space_hull_face_loop(ctx, hull, face, 1, indices, 2, &count));
  GIVES(ACN_INVALID_ARGUMENT, "room", acn_space_hull_face_loop(ctx, hull, face, 0, indices, 1, NULL));
  GIVES(ACN_INVALID_ARGUMENT, "rail", acn_space_hull_face_rail(ctx, hull, face, 1, &rail));
}

static void questions(const acn_space_hull *hull) {
  const char *on_curve[] = {"1/3", "1/9", "1/27"};
  acn_location location;
  acn_arcs *arcs;
  double value, lo, hi, range[2];
  char *json;
  OK(acn_space_hull_volume(ctx, hull, &value, &lo, &hi));
  CHECK(lo <= 1.0 / 180 && 1.0 / 180 <= hi && lo <= value && value <= hi && hi - lo < 2e-11);
  OK(acn_space_hull_area(ctx, hull, &value, NULL, NULL));
  CHECK(fabs(value - 0.6446033) < 1e-6);
  GIVES(ACN_INVALID_ARGUMENT, "no rim", acn_space_hull_perimeter(ctx, hull, &value, NULL, NULL));
  OK(acn_space_hull_locate(ctx, hull, (double[]){0.5, 1.0 / 3, 0.25}, 3, &location));
  CHECK(location == ACN_INSIDE);
  OK(acn_space_hull_locate_strings(ctx, hull, on_curve, 3, &location));
  CHECK(location == ACN_ON_BOUNDARY);
  GIVES(ACN_INVALID_INPUT, "2 coordinates", acn_space_hull_locate_strings(ctx, hull, on_curve, 2, &location));
  OK(acn_space_hull_arcs(ctx, hull, &arcs));
  OK(acn_arcs_range(ctx, arcs, 0, NULL, range, NULL));
  CHECK(acn_arcs_count(arcs) == 1 && range[0] == 0 && range[1] == 1);
  acn_arcs_free(arcs);
  OK(acn_space_hull_to_json(ctx, hull, 0, 0, &json));
  CHECK(strstr(json, "\"type\":\"III\""));
  acn_string_free(json);
}

static void meshes(const acn_space_hull *hull) {
  acn_mesh *mesh;
  char *obj, *stl, *svg;
  double volume = 0;
  size_t count;
  OK(acn_space_hull_mesh(ctx, hull, 1e-4, &mesh));
  count = acn_mesh_triangle_count(mesh);
  CHECK(count == 2 * acn_mesh_vertex_count(mesh) - 4);
  CHECK(acn_mesh_faces(mesh)[0] == 0 && acn_mesh_faces(mesh)[count - 1] == 1);
  for (size_t i = 0; i < count; ++i) {
    const double *p[3];
    for (size_t k = 0; k < 3; ++k) p[k] = acn_mesh_vertices(mesh) + 3 * acn_mesh_triangles(mesh)[3 * i + k];
    for (size_t k = 0; k < 3; ++k)
      volume += p[0][k] * (p[1][(k + 1) % 3] * p[2][(k + 2) % 3] - p[1][(k + 2) % 3] * p[2][(k + 1) % 3]) / 6;
  }
  CHECK(fabs(volume - 1.0 / 180) < 0.65e-4);
  OK(acn_mesh_to_obj(ctx, mesh, &obj));
  OK(acn_mesh_to_stl(ctx, mesh, &stl));
  OK(acn_mesh_to_svg(ctx, mesh, "A cubic", &svg));
  CHECK(strstr(obj, "g face_1") && strstr(stl, "endsolid") && strstr(svg, "A cubic"));
  acn_string_free(obj);
  acn_string_free(stl);
  acn_string_free(svg);
  acn_mesh_free(mesh);
  GIVES(ACN_PRECISION, "", acn_space_hull_mesh(ctx, hull, 1e-30, &mesh));
  GIVES(ACN_INVALID_INPUT, "tolerance", acn_space_hull_mesh(ctx, hull, NAN, &mesh));
  GIVES(ACN_INVALID_ARGUMENT, "the mesh", acn_mesh_to_obj(ctx, NULL, &obj));
  CHECK(!acn_mesh_vertex_count(NULL) && !acn_mesh_triangles(NULL) && !acn_space_hull_face_count(NULL));
}

static void bisecants(void) {
  acn_curve *curve = parsed(
      ctx, "{\"type\": \"rational\", \"coords\": [\"t\", \"t^2\", \"t^4\"], \"domain\": [[\"-1\", \"2\"]]}");
  acn_bisecant *bisecant;
  acn_mesh *mesh;
  char *text;
  OK(acn_curve_bisecant(ctx, curve, &bisecant));
  acn_curve_free(curve);
  OK(acn_bisecant_expression(ctx, bisecant, &text));
  SAYS(text, "s + t");
  OK(acn_bisecant_to_json(ctx, bisecant, &text));
  CHECK(strstr(text, "[[\"0\",\"1\"],[\"1\",\"0\"]]"));
  acn_string_free(text);
  OK(acn_bisecant_mesh(ctx, bisecant, 20, &mesh));
  CHECK(acn_mesh_triangle_count(mesh) > 10);
  acn_mesh_free(mesh);
  GIVES(ACN_INVALID_INPUT, "resolution", acn_bisecant_mesh(ctx, bisecant, 0, &mesh));
  acn_bisecant_free(bisecant);
}

int main(void) {
  acn_curve *curve;
  acn_space_hull *hull;
  double perimeter;
  ctx = acn_context_new();
  curve = parsed(ctx, "t, t^2, t^3");
  GIVES(ACN_UNBOUNDED, "", acn_curve_space_hull(ctx, curve, &hull));
  acn_curve_free(curve);

  curve = parsed(ctx, "{\"type\": \"bezier\", \"points\": [[0, 0, 0], [1, 2, 2]]}");
  OK(acn_curve_space_hull(ctx, curve, &hull));
  OK(acn_space_hull_perimeter(ctx, hull, &perimeter, NULL, NULL));
  CHECK(acn_space_hull_dimension(hull) == 1 && fabs(perimeter - 6) < 1e-9);
  acn_space_hull_free(hull);
  acn_curve_free(curve);

  curve = parsed(ctx, CUBIC);
  OK(acn_curve_space_hull(ctx, curve, &hull));
  acn_curve_free(curve);
  CHECK(acn_space_hull_dimension(hull) == 3 && acn_space_hull_vertex_count(hull) == 2);
  CHECK(acn_space_hull_face_count(hull) == 2 && acn_space_hull_half_edge_count(hull) == 4);
  GIVES(ACN_INVALID_ARGUMENT, "face", acn_space_hull_face(ctx, hull, 2, NULL, NULL, NULL, NULL, NULL));
  cone(hull, 0);
  cone(hull, 1);
  questions(hull);
  meshes(hull);
  acn_space_hull_free(hull);
  bisecants();
  acn_context_free(ctx);
  return 0;
}
