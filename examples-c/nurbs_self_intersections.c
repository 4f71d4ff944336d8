/* Finds the self-intersections of a NURBS, straight from the arrays of a CAD program. */
#include <acnode.h>
#include <stdio.h>

enum { DEGREE = 3, POLES = 8, KNOTS = 6 };

/* x, y and the weight of each control point. */
static const double poles[POLES][3] = {{0, 0, 1},  {6, 4, 1},   {2, 6, 2}, {1, -1, 1},
                                       {7, -2, 1}, {8, 4, 0.5}, {4, 1, 1}, {9, 0, 1}};
static const double knots[KNOTS] = {0, 0.2, 0.4, 0.6, 0.8, 1};
static const int32_t multiplicities[KNOTS] = {4, 1, 1, 1, 1, 4};

static acn_status print_intersection(acn_context *ctx, const acn_topology *found, size_t vertex) {
  double point[2], t;
  size_t count = 0;
  acn_contact contact;
  acn_status status = acn_vertex_point(ctx, found, vertex, point, 2);
  if (!status) status = acn_vertex_contact(ctx, found, vertex, &contact);
  if (!status) status = acn_vertex_parameter_count(ctx, found, vertex, ACN_FRAME_GIVEN, &count);
  if (status) return status;
  printf("%s at (%.12g, %.12g), t =", contact == ACN_CONTACT_CROSS ? "crosses" : "touches", point[0], point[1]);
  for (size_t i = 0; i < count; ++i) {
    if ((status = acn_vertex_parameter(ctx, found, vertex, ACN_FRAME_GIVEN, i, NULL, &t, NULL))) return status;
    printf(" %.12g", t);
  }
  printf("\n");
  return ACN_OK;
}

int main(void) {
  acn_context *ctx = acn_context_new();
  acn_curve *curve = NULL;
  acn_topology *found = NULL;

  acn_status status = acn_curve_nurbs(ctx, DEGREE, 2, POLES, &poles[0][0], 3, &poles[0][2], 3, knots,
                                      multiplicities, KNOTS, 0, &curve);
  if (!status) status = acn_curve_self_intersections(ctx, curve, NULL, &found);
  if (!status) printf("%zu self-intersections\n", acn_topology_vertex_count(found));
  for (size_t i = 0; !status && i < acn_topology_vertex_count(found); ++i)
    status = print_intersection(ctx, found, i);
  if (status) fprintf(stderr, "%s: %s\n", acn_status_name(status), acn_context_message(ctx));

  acn_topology_free(found);
  acn_curve_free(curve);
  acn_context_free(ctx);
  return status != ACN_OK;
}
