/* Polylines, faces, pictures and diagrams. */
#include "check.h"

static acn_context *ctx;

static acn_drawing *drawing_of(const char *text, int32_t or_rational) {
  acn_curve *curve = parsed(ctx, text);
  acn_drawing *drawing;
  OK(acn_curve_draw(ctx, curve, NULL, 0, or_rational, &drawing));
  acn_curve_free(curve);
  return drawing;
}

static void a_circle(void) {
  acn_drawing *drawing = drawing_of("(1-t^2)/(1+t^2), 2t/(1+t^2)", 0);
  acn_topology *graph;
  acn_place place;
  size_t count, face, index, halves[4];
  double points[200];
  int64_t winding;
  int32_t is_bounded;
  char *text;
  OK(acn_polyline_point_count(ctx, drawing, 0, &count));
  OK(acn_polyline_points(ctx, drawing, 0, points, 200));
  for (size_t i = 0; i < count; ++i) NEAR(hypot(points[2 * i], points[2 * i + 1]), 1);
  GIVES(ACN_INVALID_ARGUMENT, "room", acn_polyline_points(ctx, drawing, 0, points, 3));
  GIVES(ACN_INVALID_ARGUMENT, "edge 4", acn_polyline_point_count(ctx, drawing, 4, &count));
  OK(acn_drawing_face_count(ctx, drawing, &count));
  OK(acn_drawing_locate(ctx, drawing, (double[]){0.5, 0.5}, &place, &face));
  OK(acn_drawing_left_face(ctx, drawing, 0, &index));
  CHECK(count == 2 && place == ACN_PLACE_FACE && face == 1 && index == 1);
  OK(acn_face_shape(ctx, drawing, 0, &is_bounded, &count));
  OK(acn_face_winding_number(ctx, drawing, face, &winding));
  CHECK(!is_bounded && count == 1 && winding == 1);
  OK(acn_face_boundary(ctx, drawing, face, 0, halves, 4, &count));
  CHECK(count == 4 && halves[0] == 0 && halves[3] == 6);
  OK(acn_drawing_rotation(ctx, drawing, 0, NULL, 0, &count));
  CHECK(count == 2);
  OK(acn_drawing_locate_strings(ctx, drawing, (const char *[]){"3/5", "4/5"}, &place, &index));
  CHECK(place == ACN_PLACE_EDGE && index == 2);
  GIVES(ACN_INVALID_ARGUMENT, "boundary 1", acn_face_boundary(ctx, drawing, face, 1, NULL, 0, &count));
  GIVES(ACN_UNSUPPORTED, "three", acn_drawing_projection(ctx, drawing, NULL, &count));
  OK(acn_drawing_to_svg(ctx, drawing, "a < b", 1, NULL, &text));
  CHECK(strstr(text, "a &#60; b") && strstr(text, "evenodd"));
  acn_string_free(text);
  OK(acn_drawing_to_json(ctx, drawing, 0, 0, &text));
  CHECK(strstr(text, "\"polyline\":[[-1.0,0.0]"));
  acn_string_free(text);
  OK(acn_drawing_topology(ctx, drawing, &graph));
  acn_drawing_free(drawing);
  CHECK(acn_topology_edge_count(graph) == 4);
  acn_topology_free(graph);
}

static void features_finer_than_doubles(void) {
  acn_drawing *drawing = drawing_of("1+t^2+1e-40, t^3+1e-40t", 1);
  char *fractions[400];
  double points[400];
  size_t count, isolated, total = 0;
  int64_t winding;
  CHECK(acn_drawing_is_rational(drawing));
  GIVES(ACN_PRECISION, "fractions", acn_polyline_points(ctx, drawing, 0, points, 400));
  OK(acn_polyline_point_count(ctx, drawing, 0, &count));
  OK(acn_polyline_fractions(ctx, drawing, 0, fractions, 400));
  CHECK(strchr(fractions[2 * count - 2], '/') && !strcmp(fractions[2 * count - 1], "0"));
  for (size_t i = 0; i < 2 * count; ++i) acn_string_free(fractions[i]);
  for (size_t face = 0; face < 2; ++face, total += count) OK(acn_face_isolated_points(ctx, drawing, face, &isolated, 1, &count));
  CHECK(total == 1 && isolated == 1);
  GIVES(ACN_INVALID_INPUT, "not closed", acn_face_winding_number(ctx, drawing, 0, &winding));
  acn_drawing_free(drawing);
}

static void a_trefoil(void) {
  const char *text = "2t(5-3t^2)/(1+t^2)^2, (-3t^4+12t^2-1)/(1+t^2)^2, -2t(t^2-3)(3t^2-1)/(1+t^2)^3";
  acn_drawing *drawing = drawing_of(text, 0);
  acn_curve *curve = parsed(ctx, text);
  acn_diagram *diagram;
  size_t count, over, under, arcs[4];
  int32_t seen, sign;
  char *model;
  OK(acn_drawing_projection(ctx, drawing, NULL, &count));
  OK(acn_drawing_apparent_crossing(ctx, drawing, 2, NULL, &over, &under, &seen));
  OK(acn_curve_diagram(ctx, curve, NULL, &diagram));
  OK(acn_diagram_crossing(ctx, diagram, 2, arcs, &sign));
  CHECK(count == 3 && over != under && seen == sign && arcs[2] == arcs[0] % 6 + 1);
  CHECK(acn_diagram_crossing_count(diagram) == 3 && acn_diagram_component_count(diagram, &count) == 1 && count == 0);
  OK(acn_drawing_to_obj(ctx, drawing, &model));
  CHECK(strstr(model, "\nl 1 "));
  acn_string_free(model);
  acn_diagram_free(diagram);
  acn_curve_free(curve);
  acn_drawing_free(drawing);
}

static void an_exact_view(void) {
  acn_curve *curve = parsed(ctx, "t^2-1, t^3-t, 2t");
  acn_view *view;
  acn_topology *graph;
  acn_number *exact, *place[2];
  size_t over, under, member;
  double shear[2], point[2], t, z;
  int32_t sign;
  char *text;
  OK(acn_curve_view(ctx, curve, NULL, &view));
  CHECK(acn_view_crossing_count(view, shear) == 1 && shear[0] == 0 && shear[1] == 0);
  CHECK(acn_view_crossing_count(NULL, NULL) == 0);
  OK(acn_view_crossing(ctx, view, 0, point, place, &sign));
  CHECK(point[0] == 0 && acn_number_to_double(place[1]) == 0 && sign == 1);
  OK(acn_view_passage(ctx, view, 0, 1, &over, &member, &t, NULL, &z, NULL));
  OK(acn_view_passage(ctx, view, 0, 0, &under, NULL, NULL, &exact, NULL, NULL));
  CHECK(over != under && member == 0 && t == 1 && z == 2 && acn_number_to_double(exact) == -1);
  GIVES(ACN_INVALID_ARGUMENT, "apparent crossing 1", acn_view_crossing(ctx, view, 1, NULL, NULL, NULL));
  OK(acn_view_to_json(ctx, view, 0, 0, &text));
  CHECK(strstr(text, "\"t\":-1.0,\"z\":-2.0"));
  OK(acn_view_topology(ctx, view, &graph));
  acn_view_free(view);
  CHECK(over < acn_topology_edge_count(graph));
  acn_topology_free(graph);
  acn_string_free(text);
  acn_number_free(exact);
  acn_number_free(place[0]);
  acn_number_free(place[1]);
  acn_curve_free(curve);
}

int main(void) {
  ctx = acn_context_new();
  a_circle();
  features_finer_than_doubles();
  a_trefoil();
  an_exact_view();
  acn_context_free(ctx);
  return 0;
}
