/* A sample of the library's work as one text, which must not depend on the host's state. */
#ifndef WORKLOAD_H
#define WORKLOAD_H

#include "check.h"

/* Appends a string from the library, and frees it. */
static inline void append(char **report, char *part) {
  size_t length = *report ? strlen(*report) : 0;
  CHECK((*report = realloc(*report, length + strlen(part) + 1)));
  strcpy(*report + length, part);
  acn_string_free(part);
}

static inline void report_graph(acn_context *ctx, const acn_curve *curve, int32_t exact, char **report) {
  acn_topology *graph;
  char *text;
  OK(acn_curve_topology(ctx, curve, NULL, &graph));
  OK(acn_topology_to_json(ctx, graph, exact ? 200 : 0, exact, &text));
  append(report, text);
  acn_topology_free(graph);
}

static inline void report_picture(acn_context *ctx, const acn_curve *curve, char **report) {
  acn_drawing *drawing;
  acn_hull *hull;
  char *text;
  OK(acn_curve_hull(ctx, curve, &hull));
  OK(acn_hull_to_json(ctx, hull, 30, 0, &text));
  append(report, text);
  OK(acn_curve_draw(ctx, curve, NULL, 0, 0, &drawing));
  OK(acn_drawing_to_svg(ctx, drawing, NULL, 1, hull, &text));
  append(report, text);
  OK(acn_drawing_to_obj(ctx, drawing, &text));
  append(report, text);
  acn_drawing_free(drawing);
  acn_hull_free(hull);
}

static inline void report_algebra(acn_context *ctx, char **report) {
  acn_curve *equation = parsed(ctx, "(x^2+y^2)^2 = 1.5x^3-4.5x*y^2"), *bowl = parsed(ctx, "t, 0.5t^2"), *offset;
  acn_parametrization *map;
  char *text;
  OK(acn_curve_parametrize(ctx, equation, &map));
  OK(acn_parametrization_to_json(ctx, map, &text));
  append(report, text);
  OK(acn_curve_offset(ctx, bowl, 1.25, ACN_SIDE_BOTH, &offset));
  report_graph(ctx, offset, 1, report);
  acn_parametrization_free(map);
  acn_curve_free(equation);
  acn_curve_free(bowl);
  acn_curve_free(offset);
}

static inline void report_solid(acn_context *ctx, char **report) {
  acn_curve *saddle = parsed(ctx, "(1-t^2)/(1+t^2), 2t/(1+t^2), 0.5(t^4-6t^2+1)/(1+t^2)^2");
  acn_space_hull *hull;
  acn_mesh *mesh;
  char *text;
  OK(acn_curve_space_hull(ctx, saddle, &hull));
  OK(acn_space_hull_mesh(ctx, hull, 0.05, &mesh));
  OK(acn_mesh_to_stl(ctx, mesh, &text));
  append(report, text);
  acn_mesh_free(mesh);
  acn_space_hull_free(hull);
  acn_curve_free(saddle);
}

/* The caller frees the text. */
static inline char *workload(acn_context *ctx) {
  char *report = NULL;
  acn_curve *curves[] = {
      parsed(ctx, "(0.5t^5-1.25e3t^2+1)/(t^6+0.1), (t^4-1e60t+3)/(t^6+0.1)"),
      parsed(ctx, "{\"type\": \"bezier\", \"points\": [[0.25, 0], [3.5, 2], [-1.5, \"2.1\"], [2, 0.1]]}"),
      wandering_spline(ctx, 200)};
  report_graph(ctx, curves[0], 1, &report);
  report_graph(ctx, curves[1], 1, &report);
  report_picture(ctx, curves[1], &report);
  report_picture(ctx, curves[2], &report);
  report_algebra(ctx, &report);
  report_solid(ctx, &report);
  for (int i = 0; i < 3; ++i) acn_curve_free(curves[i]);
  return report;
}

#endif
