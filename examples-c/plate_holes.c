/* Drills two holes and a notch in a plate, and lists the lines and arcs that a cutter would follow. */
#include <acnode.h>
#include <stdio.h>
#include <stdlib.h>

enum { DRILLS = 3 };

/* The loops of the first face. All segments here are lines or arcs, so each has two points. */
static acn_status print_loops(acn_context *ctx, const acn_contours *loops) {
  size_t loop_count = acn_contours_count(loops), count = acn_contours_segment_count(loops);
  size_t *starts = malloc((loop_count + 1) * sizeof *starts), *origins = malloc(2 * count * sizeof *origins);
  double *xy = malloc(4 * count * sizeof *xy), *bulges = malloc(count * sizeof *bulges);
  acn_status status = acn_contours_segment_starts(ctx, loops, starts, loop_count + 1);
  if (!status) status = acn_contours_points(ctx, loops, xy, 4 * count);
  if (!status) status = acn_contours_bulges(ctx, loops, bulges, count);
  if (!status) status = acn_contours_origins(ctx, loops, origins, 2 * count);
  for (size_t loop = 0; !status && loop < loop_count; ++loop) {
    puts(loop == 0 ? "outer loop" : "hole");
    for (size_t i = starts[loop]; i < starts[loop + 1]; ++i) {
      printf("  %s to (%g, %g)", bulges[i] == 0 ? "line" : "arc", xy[4 * i + 2], xy[4 * i + 3]);
      if (origins[2 * i] == 0)
        puts(" of the plate");
      else
        printf(", bulge %g, of drill %zu\n", bulges[i], origins[2 * i] - 1);
    }
  }
  free(starts), free(origins), free(xy), free(bulges);
  return status;
}

int main(void) {
  const double centres[DRILLS][2] = {{2.5, 3}, {6, 3}, {10.2, 3}}, radii[DRILLS] = {1, 0.7, 0.8};
  acn_context *ctx = acn_context_new();
  acn_curve *curves[1 + DRILLS] = {NULL};
  acn_region *region = NULL;
  acn_contours *loops = NULL;
  double area = 0;

  acn_status status = acn_curve_path(ctx, "M0 0 H10 V6 H0 Z", ACN_FILL_NONZERO, &curves[0]);
  for (int i = 0; !status && i < DRILLS; ++i) status = acn_curve_circle(ctx, centres[i], radii[i], &curves[1 + i]);
  if (!status)
    status = acn_region_combine(ctx, ACN_BOOLEAN_DIFFERENCE, (const acn_curve *const *)curves, 1 + DRILLS, NULL, &region);
  if (!status) status = acn_region_area(ctx, region, &area, NULL, NULL);
  if (!status) status = acn_region_contours(ctx, region, &loops);
  if (!status) {
    printf("%zu face, area %.6f, proved within %.1e\n", acn_region_face_count(region), area, acn_region_deviation(region));
    status = print_loops(ctx, loops);
  }
  if (status) fprintf(stderr, "%s\n", acn_context_message(ctx));

  acn_contours_free(loops);
  acn_region_free(region);
  for (int i = 0; i <= DRILLS; ++i) acn_curve_free(curves[i]);
  acn_context_free(ctx);
  return status != ACN_OK;
}
