/* Finds where a space curve only appears to cross itself, and which strand passes over. */
#include <acnode.h>
#include <stdio.h>

static acn_status print_crossing(acn_context *ctx, const acn_view *view, size_t index) {
  double point[2], t[2], z[2];
  int32_t sign = 0;
  acn_status status = acn_view_crossing(ctx, view, index, point, NULL, &sign);
  for (int over = 0; !status && over < 2; ++over)
    status = acn_view_passage(ctx, view, index, over, NULL, NULL, &t[over], NULL, &z[over], NULL);
  if (status) return status;
  printf("at %.4f %.4f: t = %.4f passes %.4f above t = %.4f, sign %+d\n", point[0], point[1], t[1],
         z[1] - z[0], t[0], (int)sign);
  return ACN_OK;
}

int main(void) {
  acn_context *ctx = acn_context_new();
  acn_curve *trefoil = NULL;
  acn_view *view = NULL;
  double shear[2];

  acn_status status = acn_curve_parse(ctx, "t^3-3t, t^4-4t^2, t^5-10t", &trefoil);
  if (!status) status = acn_curve_view(ctx, trefoil, NULL, &view);
  size_t count = acn_view_crossing_count(view, shear);
  if (!status) printf("%zu apparent crossings of (x + %gz, y + %gz)\n", count, shear[0], shear[1]);
  for (size_t index = 0; !status && index < count; ++index) status = print_crossing(ctx, view, index);
  if (status) fprintf(stderr, "%s: %s\n", acn_status_name(status), acn_context_message(ctx));

  acn_view_free(view);
  acn_curve_free(trefoil);
  acn_context_free(ctx);
  return status != ACN_OK;
}
