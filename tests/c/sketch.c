/* Arcs, polylines and paths; notes; the getters for whole graphs; faces without polylines. */
#include "check.h"

#define PI 3.14159265358979323846
#define ROOM 64

static acn_context *ctx;

static void writes(acn_curve *curve, const char *expected) {
  char *text = NULL;
  OK(acn_curve_to_json(ctx, curve, &text));
  SAYS(text, expected);
  acn_curve_free(curve);
}

static void constructors(void) {
  /* As in DXF: x, y and the bulge. */
  const double rows[] = {0, 0, 0.5, 2, 0, 0, 2, 2, -1}, origin[] = {0, 0}, east[] = {2, 0}, north[] = {0, 1};
  double point[2];
  acn_curve *curve = NULL;
  OK(acn_curve_arc(ctx, origin, east, 3, &curve));
  writes(curve, "{\"type\":\"arc\",\"points\":[[0.0,0.0],[2.0,0.0]],\"bulge\":3.0}");
  OK(acn_curve_polyline(ctx, 2, 3, rows, 3, rows + 2, 3, 1, &curve));
  writes(curve, "{\"type\":\"polyline\",\"points\":[[0.0,0.0],[2.0,0.0],[2.0,2.0]],\"bulges\":[0.5,0.0,-1.0],\"closed\":true}");
  OK(acn_curve_polyline(ctx, 3, 2, rows, 0, NULL, 0, 0, &curve));
  writes(curve, "{\"type\":\"polyline\",\"points\":[[0.0,0.0,0.5],[2.0,0.0,0.0]]}");
  OK(acn_curve_path(ctx, "m1 1h2", ACN_FILL_EVENODD, &curve));
  writes(curve, "{\"type\":\"path\",\"d\":\"m1 1h2\",\"fill\":\"evenodd\"}");
  OK(acn_curve_path_from_commands(ctx, "ML", rows, 4, ACN_FILL_NONZERO, &curve));
  writes(curve, "{\"type\":\"path\",\"d\":\"M0.0 0.0L0.5 2.0\"}");
  OK(acn_curve_circle(ctx, east, 1, &curve));
  writes(curve, "{\"type\":\"polyline\",\"points\":[[3.0,0.0],[1.0,0.0]],\"bulges\":[1.0,1.0],\"closed\":true}");
  OK(acn_curve_arc_from_angles(ctx, east, 1, 90, -90, &curve));
  writes(curve, "{\"type\":\"arc\",\"points\":[[2.0,1.0],[2.0,-1.0]],\"bulge\":-1.0}");
  OK(acn_curve_ellipse(ctx, 2, origin, east, north, &curve));
  OK(acn_curve_evaluate(ctx, curve, 3, point, 2));
  CHECK(point[0] == 0 && point[1] == -1);
  acn_curve_free(curve);

  GIVES(ACN_INVALID_ARGUMENT, "end is NULL", acn_curve_arc(ctx, origin, NULL, 1, &curve));
  GIVES(ACN_INVALID_INPUT, "bulge", acn_curve_arc(ctx, origin, east, NAN, &curve));
  GIVES(ACN_INVALID_INPUT, "no control points", acn_curve_polyline(ctx, 2, 0, rows, 0, rows, 0, 0, &curve));
  GIVES(ACN_LIMIT, "past the limit", acn_curve_polyline(ctx, 2, SIZE_MAX, rows, 0, NULL, 0, 0, &curve));
  GIVES(ACN_PARSE, "character 5", acn_curve_path(ctx, "M0 0X", 0, &curve));
  GIVES(ACN_INVALID_ARGUMENT, "7 is no acn_fill", acn_curve_path(ctx, "M0 0h1", 7, &curve));
  GIVES(ACN_LIMIT, "past the limit", acn_curve_path_from_commands(ctx, "M", rows, SIZE_MAX, 0, &curve));
  GIVES(ACN_INVALID_INPUT, "radius", acn_curve_circle(ctx, east, -1, &curve));
  GIVES(ACN_LIMIT, "dimension", acn_curve_ellipse(ctx, SIZE_MAX, origin, east, north, &curve));
}

static void notes(void) {
  const char *file = "{\"type\": \"bezier\", \"points\": [[0, 0]], \"w\": 1, \"id\": 2}";
  char *text = NULL;
  acn_curve *curve = NULL;
  GIVES(ACN_INVALID_ARGUMENT, "notes", acn_curve_parse_with_notes(ctx, file, strlen(file), NULL, &curve));
  OK(acn_curve_parse_with_notes(ctx, file, strlen(file), &text, &curve));
  SAYS(text, "the type bezier has no field \"w\", which is ignored\nthe type bezier has no field \"id\", which is ignored");
  acn_curve_free(curve);
}

static int same(double a, double b) { return a == b || (isnan(a) && isnan(b)); }

/* Each table against the functions that read one entry, which here go without a context. */
static void tables(const char *text) {
  acn_topology *graph = graph_of(ctx, parsed(ctx, text), NULL);
  size_t vertices = acn_topology_vertex_count(graph), edges = acn_topology_edge_count(graph);
  size_t a[ROOM], b[ROOM], c[ROOM], one = 0, other = 0, count = 0;
  double x[ROOM], y[ROOM], own[2];
  uint32_t kinds[ROOM], kind = 0;
  int32_t flags[ROOM], flag = 0;
  acn_contact contacts[ROOM], contact;
  acn_context *none = ACN_NO_CONTEXT;

  OK(acn_topology_points(ctx, graph, x, 2 * vertices));
  OK(acn_topology_vertices(ctx, graph, kinds, contacts, a, b, c, vertices));
  for (size_t i = 0; i < vertices; ++i) {
    CHECK(!acn_vertex_point(none, graph, i, own, 2) && own[0] == x[2 * i] && own[1] == x[2 * i + 1]);
    CHECK(!acn_vertex_kinds(none, graph, i, &kind) && kind == kinds[i]);
    CHECK(!acn_vertex_contact(none, graph, i, &contact) && contact == contacts[i]);
    CHECK(!acn_vertex_degree(none, graph, i, &one) && one == a[i]);
    CHECK(!acn_vertex_multiplicity(none, graph, i, &one) && one == b[i]);
    CHECK(!acn_vertex_component(none, graph, i, &one) && one == c[i]);
  }
  OK(acn_topology_edges(ctx, graph, a, b, flags, edges));
  for (size_t i = 0; i < edges; ++i) {
    CHECK(!acn_edge_vertices(none, graph, i, &one, &other) && one == a[i] && other == b[i]);
    CHECK(!acn_edge_is_overlap(none, graph, i, &flag) && flag == flags[i]);
  }
  for (int32_t frame = ACN_FRAME_GIVEN; frame <= ACN_FRAME_PROPER; ++frame) {
    size_t row = 0;
    OK(acn_topology_parameters(ctx, graph, frame, NULL, NULL, NULL, NULL, 0, &count));
    OK(acn_topology_parameters(ctx, graph, frame, a, b, x, flags, count, &count));
    for (size_t i = 0; i < vertices; ++i)
      for (size_t k = 0; !acn_vertex_parameter(none, graph, i, frame, k, &one, own, NULL); ++k, ++row) {
        CHECK(!acn_vertex_parameter_sheet(none, graph, i, frame, k, &flag) && flag == flags[row]);
        CHECK(a[row] == i && b[row] == one && same(x[row], own[0]));
      }
    CHECK(row == count);
    OK(acn_topology_ranges(ctx, graph, frame, a, b, x, y, flags, ROOM, &count));
    for (size_t i = row = 0; i < edges; ++i)
      for (size_t k = 0; !acn_edge_range(none, graph, i, frame, k, &one, own, NULL); ++k, ++row) {
        CHECK(!acn_edge_range_sheet(none, graph, i, frame, k, &flag) && flag == flags[row]);
        CHECK(a[row] == i && b[row] == one && x[row] == own[0] && y[row] == own[1]);
      }
    CHECK(row == count);
  }

  a[0] = 77;
  GIVES(ACN_INVALID_ARGUMENT, "needs", acn_topology_vertices(ctx, graph, NULL, NULL, a, NULL, NULL, vertices - 1));
  GIVES(ACN_INVALID_ARGUMENT, "needs", acn_topology_ranges(ctx, graph, 0, a, NULL, NULL, NULL, NULL, 0, &count));
  GIVES(ACN_INVALID_ARGUMENT, "frame 2", acn_topology_parameters(ctx, graph, 2, a, NULL, NULL, NULL, ROOM, &count));
  GIVES(ACN_INVALID_ARGUMENT, "NULL", acn_topology_points(ctx, graph, NULL, ROOM));
  CHECK(a[0] == 77);
  acn_topology_free(graph);
}

static void no_context(void) {
  const acn_curve *curves[] = {parsed(ctx, "t, t, t")};
  const double box[] = {0, 1, 0, 1};
  acn_options *options = acn_options_new();
  acn_topology *graph = NULL;
  acn_status status = ACN_OK;
  CHECK(acn_context_set_threads(ACN_NO_CONTEXT, 1) == ACN_INVALID_ARGUMENT);
  CHECK(acn_options_set_box(ACN_NO_CONTEXT, options, box, 2) == ACN_OK);
  CHECK(acn_batch_topology(ACN_NO_CONTEXT, curves, 1, options, &graph, &status) == ACN_OK && status != ACN_OK);
  CHECK(strstr(acn_context_message(ACN_NO_CONTEXT), "no message"));
  acn_context_free(ACN_NO_CONTEXT);
  acn_options_free(options);
  acn_curve_free((acn_curve *)curves[0]);
}

/* A square with a round hole, and a point in the hole. */
static void faces(void) {
  acn_curve *curve = parsed(ctx, "{\"type\": \"path\", \"d\": \"M0 0H4V4H0Z M1 2a1 1 0 0 0 2 0a1 1 0 0 0-2 0z M2 2z\"}");
  const double points[] = {9, 9, 0, 0.5, 0.5, 0, 2, 2.5, 0, 2, 2, 0, 1, 0, 0, NAN, 0};
  acn_drawing *drawing = NULL, *drawn = NULL;
  size_t at[5], halves[ROOM], owners[ROOM], boundaries[ROOM], holes[3], edges = 0, count = 0, total = 0;
  acn_place places[5];
  acn_topology *graph = NULL;
  double values[ROOM], lo[ROOM], hi[ROOM], value = 0, least = 0, most = 0, sum = 0, *all = NULL;
  int32_t bounded[3];
  int64_t windings[3];

  OK(acn_curve_draw_without_polylines(ctx, curve, NULL, &drawing));
  OK(acn_curve_draw(ctx, curve, NULL, 0.01, 0, &drawn));
  OK(acn_drawing_topology(ctx, drawing, &graph));
  edges = acn_topology_edge_count(graph);
  CHECK(!acn_drawing_has_polylines(drawing) && acn_drawing_has_polylines(drawn) && !acn_drawing_has_polylines(NULL));
  GIVES(ACN_INVALID_INPUT, "without polylines", acn_polyline_point_count(ctx, drawing, 0, &count));
  GIVES(ACN_INVALID_INPUT, "without polylines", acn_drawing_polylines(ctx, drawing, values, ROOM));

  OK(acn_drawing_locate_points(ctx, drawing, 5, points, 3, places, at));
  CHECK(places[0] == ACN_PLACE_FACE && at[0] == 0 && places[3] == ACN_PLACE_VERTEX && places[4] == ACN_PLACE_EDGE);
  GIVES(ACN_INVALID_INPUT, "points[5][0]", acn_drawing_locate_points(ctx, drawing, 6, points, 3, NULL, NULL));
  OK(acn_drawing_locate_points(ctx, drawing, 0, NULL, 0, NULL, NULL));

  OK(acn_drawing_faces(ctx, drawing, bounded, holes, 3));
  CHECK(!bounded[0] && bounded[1] && bounded[2] && holes[0] == 1 && holes[at[1]] == 1 && holes[at[2]] == 0);
  OK(acn_drawing_winding_numbers(ctx, drawing, windings, 3));
  CHECK(windings[0] == 0 && windings[at[1]] == 1 && windings[at[2]] == 0);
  OK(acn_drawing_isolated_points(ctx, drawing, halves, owners, ROOM, &count));
  CHECK(count == 1 && halves[0] == at[3] && owners[0] == at[2]);
  OK(acn_drawing_boundaries(ctx, drawing, halves, owners, boundaries, 2 * edges));
  for (size_t row = 0, own[ROOM]; row < 2 * edges; row += count) {
    OK(acn_face_boundary(ctx, drawing, owners[row], boundaries[row], own, ROOM, &count));
    CHECK(count > 0 && !memcmp(own, halves + row, count * sizeof *own));
  }

  OK(acn_drawing_areas(ctx, drawing, values, lo, hi, 3));
  CHECK(isinf(values[0]) && lo[at[2]] <= PI && PI < hi[at[2]] && hi[at[2]] - lo[at[2]] < 1e-7);
  OK(acn_face_area(ctx, drawing, at[1], &value, &least, &most));
  CHECK(value == values[at[1]] && least < 16 - PI && 16 - PI < most);
  GIVES(ACN_INVALID_ARGUMENT, "no face 3", acn_face_area(ctx, drawing, 3, NULL, NULL, NULL));
  OK(acn_drawing_lengths(ctx, drawing, values, NULL, NULL, edges));
  for (size_t i = 0; i < edges; ++i) sum += values[i];
  OK(acn_drawing_edge_length(ctx, drawing, at[4], &value, &least, &most));
  CHECK(fabs(sum - 16 - 2 * PI) < 1e-7 && value == 4 && least <= 4 && 4 <= most);

  OK(acn_drawing_polyline_sizes(ctx, drawn, halves, edges));
  for (size_t i = 0; i < edges; ++i) total += 2 * halves[i];
  all = malloc(total * sizeof *all);
  OK(acn_drawing_polylines(ctx, drawn, all, total));
  for (size_t i = 0, start = 0; i < edges; start += 2 * halves[i++]) {
    OK(acn_polyline_points(ctx, drawn, i, values, ROOM));
    CHECK(!memcmp(values, all + start, 2 * halves[i] * sizeof *all));
  }
  free(all);
  acn_topology_free(graph);
  acn_drawing_free(drawn);
  acn_drawing_free(drawing);
  acn_curve_free(curve);
}

int main(void) {
  ctx = acn_context_new();
  constructors();
  notes();
  tables("t^4 - 1, t^6 - t^2");
  tables("t^2 + 1, t^3 + t");
  tables("{\"type\": \"hyperelliptic\", \"p\": \"t^3 - t\", \"coords\": [\"t\", \"s\"]}");
  tables("{\"type\": \"path\", \"d\": \"M0 0H3M1 0H2M1-1V1M5 5h1\"}");
  no_context();
  faces();
  acn_context_free(ctx);
  return 0;
}
