/* Prints the convex hull of a circle, a Bézier and a bare point. */
#include <acnode.h>
#include <stdio.h>

static acn_status make_shapes(acn_context *ctx, acn_curve **set) {
  const double bezier[] = {1, -2, 6, -3, 6, 3, 2, 1}, point[] = {-1, 3};
  acn_curve *parts[3] = {NULL, NULL, NULL};
  acn_status status = acn_curve_parse(ctx, "(1-t^2)/(1+t^2), 2t/(1+t^2)", &parts[0]);
  if (!status) status = acn_curve_bezier(ctx, 2, 4, bezier, 0, NULL, 0, &parts[1]);
  if (!status) status = acn_curve_bezier(ctx, 2, 1, point, 0, NULL, 0, &parts[2]);
  if (!status) status = acn_curve_set(ctx, (const acn_curve *const *)parts, 3, set);
  for (int i = 0; i < 3; ++i) acn_curve_free(parts[i]);
  return status;
}

static acn_status print_piece(acn_context *ctx, const acn_hull *hull, size_t piece) {
  static const char *const types[] = {"", "I", "II", "III", "IV", "V", "VI"};
  double start[2], range[2];
  size_t member;
  acn_piece_kind kind;
  acn_status status = acn_hull_point(ctx, hull, piece, start, 2);
  if (!status) status = acn_hull_piece_kind(ctx, hull, piece, &kind);
  if (!status && kind == ACN_PIECE_ARC) status = acn_hull_arc(ctx, hull, piece, &member, range, NULL);
  if (status) return status;
  printf("from (%.9g, %.9g): ", start[0], start[1]);
  if (kind == ACN_PIECE_ARC)
    printf("arc of curve %zu, t from %.9g to %.9g\n", member, range[0], range[1]);
  else
    printf("segment of type %s\n", types[kind]);
  return ACN_OK;
}

int main(void) {
  const double probe[] = {-1, 1};
  acn_context *ctx = acn_context_new();
  acn_curve *shapes = NULL;
  acn_hull *hull = NULL;
  acn_location location;
  double lo, hi;

  acn_status status = make_shapes(ctx, &shapes);
  if (!status) status = acn_curve_hull(ctx, shapes, &hull);
  for (size_t i = 0; !status && i < acn_hull_piece_count(hull); ++i) status = print_piece(ctx, hull, i);
  if (!status) status = acn_hull_area(ctx, hull, NULL, &lo, &hi);
  if (!status) printf("area between %.15g and %.15g\n", lo, hi);
  if (!status) status = acn_hull_locate(ctx, hull, probe, 2, &location);
  if (!status) printf("(-1, 1) is %s the boundary\n", location == ACN_ON_BOUNDARY ? "on" : "not on");
  if (status) fprintf(stderr, "%s: %s\n", acn_status_name(status), acn_context_message(ctx));

  acn_hull_free(hull);
  acn_curve_free(shapes);
  acn_context_free(ctx);
  return status != ACN_OK;
}
