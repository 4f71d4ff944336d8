// acnode: the exact shape of curves.
//
// - A function that can fail takes a context first and returns a status. It writes its outputs only
//   on ACN_OK; otherwise acn_context_message says why, and every handle still works.
// - Each new handle or string belongs to the caller, and has one _free function. They are
//   independent of each other, and may be freed in any order and on any thread.
// - A context serves one thread at a time. Curves and results never change, so threads may share them.
// - A pointer must not be NULL unless its function says so; if it is, the status is ACN_INVALID_ARGUMENT.
// - Strings are UTF-8 and end in a zero byte.

#ifndef ACNODE_H
#define ACNODE_H

// Generated from src/ffi by scripts/update-header.

#include <stddef.h>
#include <stdint.h>

// In place of a vertex, where an edge runs to infinity.
#define ACN_NO_VERTEX SIZE_MAX

// In place of a context: the default settings for one call, with no allocation and no message. Any number of
// threads may pass it at once. It cannot be changed, and freeing it does nothing.
#ifdef __cplusplus
#define ACN_NO_CONTEXT (reinterpret_cast<acn_context *>(1))
#else
#define ACN_NO_CONTEXT ((acn_context *)1)
#endif

// The major version of this header. Within one, the API only grows.
#define ACN_VERSION_MAJOR 0

// The minor version of this header.
#define ACN_VERSION_MINOR 1

// The patch version of this header.
#define ACN_VERSION_PATCH 0

// Both sides of an offset.
#define ACN_SIDE_BOTH 0

// The left side in the direction of travel. It is also the sheet of that side's parameters.
#define ACN_SIDE_LEFT 1

// The right side. It is also the sheet of that side's parameters.
#define ACN_SIDE_RIGHT -1

// The caller's own parameters.
#define ACN_FRAME_GIVEN 0

// The parameters on the proper curves of the rational members.
#define ACN_FRAME_PROPER 1

// Three or more edge ends meet here: a self-intersection, a tangency or a T-junction.
#define ACN_KIND_CROSSING 1

// The derivative of a proper parametrization vanishes here, inside a span.
#define ACN_KIND_CUSP 2

// No edge ends here.
#define ACN_KIND_ISOLATED 4

// Not a crossing or a cusp, inside a span, and a coordinate that is not constant is stationary.
#define ACN_KIND_EXTREME 8

// An end of the domain.
#define ACN_KIND_END 16

// A knot, at which one span continues another.
#define ACN_KIND_JOINT 32

// On the boundary of the caller's box.
#define ACN_KIND_BOUNDARY 64

// Nothing special; it is there so that each loop or line has a vertex.
#define ACN_KIND_AUXILIARY 128

// The point that a rational curve reaches as t → ∞.
#define ACN_KIND_LIMIT 256

// An improper parametrization turns back here.
#define ACN_KIND_FOLD 512

// A pair of non-real branches passes through this point of a real one.
#define ACN_KIND_SINGULAR 1024

// The outcome of a call. The numbers never change.
typedef enum acn_status {
  // Success; only now are the outputs written.
  ACN_OK = 0,
  // The text is not JSON, or not an expression.
  ACN_PARSE = 1,
  // The input is well formed, but describes no curve.
  ACN_INVALID_INPUT = 2,
  // NULL, a bad index, a bad enum, or too little room.
  ACN_INVALID_ARGUMENT = 3,
  // Past a limit of degree, digits, dimension, nesting or size, or past the memory budget.
  ACN_LIMIT = 4,
  // The time limit passed.
  ACN_TIMEOUT = 5,
  // The context's token is cancelled.
  ACN_CANCELLED = 6,
  // The operation needs a bounded curve.
  ACN_UNBOUNDED = 7,
  // A map from a square-root curve is not one-to-one almost everywhere.
  ACN_NOT_BIRATIONAL = 8,
  // An implicit curve splits over the complex numbers.
  ACN_REDUCIBLE = 9,
  // A curve of positive genus has no rational parametrization.
  ACN_NOT_RATIONAL = 10,
  // The operation is not offered for this kind of curve.
  ACN_UNSUPPORTED = 11,
  // Doubles cannot keep two features apart.
  ACN_PRECISION = 12,
  // The answer could not be proved.
  ACN_UNCERTIFIED = 13,
  // A bug in the library, which it caught.
  ACN_INTERNAL = 14,
} acn_status;

// What a number is.
typedef enum acn_number_kind {
  // A real algebraic number.
  ACN_NUMBER_REAL = 0,
  // An algebraic number that is not real.
  ACN_NUMBER_COMPLEX = 1,
  // The parameter t = ∞ of a vertex or a pole, which has no sign.
  ACN_NUMBER_INFINITY = 2,
  // The end of a range that is unbounded below.
  ACN_NUMBER_NEGATIVE_INFINITY = 3,
  // The end of a range that is unbounded above.
  ACN_NUMBER_POSITIVE_INFINITY = 4,
} acn_number_kind;

// What a point lies on or in.
typedef enum acn_place {
  ACN_PLACE_VERTEX = 0,
  ACN_PLACE_EDGE = 1,
  ACN_PLACE_FACE = 2,
} acn_place;

// What a repair put right.
typedef enum acn_repair_kind {
  // Two ends or corners became one.
  ACN_REPAIR_GAP = 0,
  // An end or a corner beside an edge joined it.
  ACN_REPAIR_JUNCTION = 1,
  // An end that had run past an edge was brought back to it.
  ACN_REPAIR_OVERSHOOT = 2,
  // An edge that passed close by a crossing now runs through it.
  ACN_REPAIR_CROSSING = 3,
  // Two edges that nearly touched, or barely crossed, now touch in one point.
  ACN_REPAIR_TANGENCY = 4,
  // Two edges between the same vertices became one.
  ACN_REPAIR_DUPLICATE = 5,
  // An edge whose ends became one shrank to that point.
  ACN_REPAIR_SHORT_EDGE = 6,
  // Something no larger than the tolerance, and near nothing else, was removed.
  ACN_REPAIR_SPECK = 7,
  // A member was rounded to doubles, so that it meets its neighbours exactly.
  ACN_REPAIR_ROUNDING = 8,
} acn_repair_kind;

// How branches meet at a vertex.
typedef enum acn_contact {
  // It is neither a crossing nor a point of an intersection.
  ACN_CONTACT_NONE = 0,
  // Two branches cross. In the plane each passes from one side of the other to the other side,
  // even if they are tangent; in space both pass through, along different tangents.
  ACN_CONTACT_CROSS = 1,
  // The branches only touch, end here, or go on together.
  ACN_CONTACT_TOUCH = 2,
} acn_contact;

// What a piece of a hull's boundary is. Segments have the types I to VI, by what they connect; a
// corner of a spline counts as an end.
typedef enum acn_piece_kind {
  // A part of the curve that is not straight.
  ACN_PIECE_ARC = 0,
  // Tangent at two smooth points.
  ACN_PIECE_BITANGENT = 1,
  ACN_PIECE_CUSP_TO_CURVE = 2,
  ACN_PIECE_CUSP_TO_CUSP = 3,
  ACN_PIECE_END_TO_CURVE = 4,
  ACN_PIECE_END_TO_CUSP = 5,
  ACN_PIECE_END_TO_END = 6,
} acn_piece_kind;

// Where a point lies relative to a hull.
typedef enum acn_location {
  ACN_INSIDE = 0,
  // On the boundary, which is all of a hull without area.
  ACN_ON_BOUNDARY = 1,
  ACN_OUTSIDE = 2,
} acn_location;

// Whether a face of a space hull is flat.
typedef enum acn_face_kind {
  // All of the hull that lies in one plane.
  ACN_FACE_PLANAR = 0,
  // A developable surface, swept by segments: its rulings.
  ACN_FACE_PATCH = 1,
} acn_face_kind;

// What holds a face in place: the types I to III. A corner of a spline counts as an end.
typedef enum acn_face_type {
  // A patch whose rulings join smooth points, or a planar face with a smooth point and no end.
  ACN_FACE_TANGENT = 1,
  // A cone over a cusp, or a polygon of cusps.
  ACN_FACE_CUSPIDAL = 2,
  // A cone over an end, or a planar face with an end among its vertices.
  ACN_FACE_ENDPOINT = 3,
} acn_face_type;

// How a curve lies relative to a hyperplane a·x + c = 0. Only the first value is 0.
typedef enum acn_support {
  // The hyperplane cuts the curve or misses it.
  ACN_SUPPORT_NONE = 0,
  // It touches, and a·x + c ≤ 0 on the curve.
  ACN_SUPPORT_BELOW = 1,
  // It touches, and a·x + c ≥ 0 on the curve.
  ACN_SUPPORT_ABOVE = 2,
  // The curve lies in it.
  ACN_SUPPORT_WITHIN = 3,
} acn_support;

// How a region lies against another.
typedef enum acn_relation {
  // They have no point in common. So it is if either is empty.
  ACN_RELATION_DISJOINT = 0,
  // They have only points of their boundaries in common.
  ACN_RELATION_TOUCHES = 1,
  // They share some area, and each has some of its own.
  ACN_RELATION_OVERLAPS = 2,
  // It has all of the other, and more. The boundaries may touch.
  ACN_RELATION_CONTAINS = 3,
  // The other has all of it, and more.
  ACN_RELATION_WITHIN = 4,
  ACN_RELATION_EQUALS = 5,
} acn_relation;

// What is wrong with an outline, in the order in which it is looked for.
typedef enum acn_fault_kind {
  ACN_FAULT_NONE = 0,
  // A segment ends where no other does.
  ACN_FAULT_GAP = 1,
  // A segment is a single point.
  ACN_FAULT_POINT = 2,
  // A stretch is traced more than once.
  ACN_FAULT_OVERLAP = 3,
  ACN_FAULT_CROSSING = 4,
  // A segment runs against the next one, an outer loop clockwise, or a hole counter-clockwise.
  ACN_FAULT_DIRECTION = 5,
} acn_fault_kind;

// How the regions of several operands are combined.
typedef enum acn_boolean {
  // The points in any of them.
  ACN_BOOLEAN_UNION = 0,
  // The points in all of them.
  ACN_BOOLEAN_INTERSECTION = 1,
  // The points in the first, and in no other.
  ACN_BOOLEAN_DIFFERENCE = 2,
  // The points in an odd number of them.
  ACN_BOOLEAN_XOR = 3,
} acn_boolean;

// Which points a closed curve encloses, by their winding number.
typedef enum acn_fill {
  ACN_FILL_NONZERO = 0,
  ACN_FILL_EVENODD = 1,
  ACN_FILL_POSITIVE = 2,
} acn_fill;

// A list of stretches of a curve. It never changes, and threads may share it.
typedef struct acn_arcs acn_arcs;

// The polynomial G(s, t) that vanishes where the tangents of a curve at s and at t lie in one plane.
// It never changes, and threads may share it.
typedef struct acn_bisecant acn_bisecant;

// The places at which a curve touches a hyperplane. It never changes, and threads may share it.
typedef struct acn_contacts acn_contacts;

// The settings, the worker threads and the last message of a series of calls. One thread may use
// it at a time.
typedef struct acn_context acn_context;

// Chains of lines, arcs and Béziers in doubles, in which each segment starts exactly where the last
// one ends: the loops of a region, or what clipping leaves of a curve. They never change, and threads
// may share them.
typedef struct acn_contours acn_contours;

// A curve, or a set of curves. It never changes, and threads may share it.
typedef struct acn_curve acn_curve;

// The planar diagram code of a knot or a link. It never changes, and threads may share it.
typedef struct acn_diagram acn_diagram;

// A graph with its faces, and as a rule with polylines that are isotopic to the curve. It never changes,
// and threads may share it.
typedef struct acn_drawing acn_drawing;

// A plane drawing after snapping, with an account of what changed. It never changes, and threads may
// share it.
typedef struct acn_healing acn_healing;

// The convex hull of a curve. It never changes, and threads may share it.
typedef struct acn_hull acn_hull;

// An algebraic number as the only root of its minimal polynomial in a closed interval or box. It
// never changes, and threads may share it.
typedef struct acn_isolation acn_isolation;

// Triangles in space. It never changes, and threads may share it.
typedef struct acn_mesh acn_mesh;

// An exact parameter or coordinate: an algebraic number, or infinity. It never changes, threads
// may share it, and it stays valid when the result that it came from is freed.
typedef struct acn_number acn_number;

// Options of a computation. Threads may share them once they are set.
typedef struct acn_options acn_options;

// A proper parametrization of an implicit curve. It never changes, and threads may share it.
typedef struct acn_parametrization acn_parametrization;

// The parameters at which a curve reaches one point. It never changes, and threads may share it.
typedef struct acn_places acn_places;

// A plane curve that is birational to a space curve. It never changes, and threads may share it.
typedef struct acn_plane_model acn_plane_model;

// A list of plane points. It never changes, and threads may share it.
typedef struct acn_polygon acn_polygon;

// A part of the plane, bounded by loops in doubles that are proved to be closed and not to cross. It
// never changes, and threads may share it.
typedef struct acn_region acn_region;

// Options of an operation on regions. Threads may share them once they are set.
typedef struct acn_region_options acn_region_options;

// All singular points of a plane curve, in families of conjugate points. It never changes, and threads
// may share it.
typedef struct acn_singularities acn_singularities;

// The convex hull of a space curve. It never changes, and threads may share it.
typedef struct acn_space_hull acn_space_hull;

// Lets any thread cancel the calls of a context, and watch their progress.
typedef struct acn_token acn_token;

// A graph with the exact shape of a curve, or of an intersection. It never changes, and threads
// may share it.
typedef struct acn_topology acn_topology;

// A space curve seen from a regular direction, with its exact apparent crossings. It never changes,
// and threads may share it.
typedef struct acn_view acn_view;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// A new context: one thread for each core, no time limit, no token, and a memory budget of 4 GiB.
struct acn_context *acn_context_new(void);

// Frees a context and joins its threads. Handles that were made with it stay valid. After a
// timeout or a cancellation this may wait for one arithmetic operation to end. NULL is allowed.
void acn_context_free(struct acn_context *context);

// Why the last call with this context failed, in UTF-8; "" if it succeeded. Never NULL. The
// string belongs to the context, and lasts until its next call.
const char *acn_context_message(const struct acn_context *context);

// Sets how many threads may compute at once; 0 means one for each core. They start on first need.
// Results are the same for every count.
enum acn_status acn_context_set_threads(struct acn_context *context, size_t count);

// Sets the seconds that each call may take; 0 or infinity means no limit.
enum acn_status acn_context_set_time_limit(struct acn_context *context, double seconds);

// Sets the bytes that one step may take by its own estimate. A larger step gives ACN_LIMIT.
enum acn_status acn_context_set_memory_budget(struct acn_context *context, size_t bytes);

// Makes the context obey a token, or none if `token` is NULL. The context keeps its own
// reference, so the two may be freed in any order.
enum acn_status acn_context_set_token(struct acn_context *context, const struct acn_token *token);

// With 0, exact algebra decides what the floating-point filters would. That is far slower, and
// serves only to check one against the other.
enum acn_status acn_context_set_filters(struct acn_context *context, int32_t enabled);

// A new token, not cancelled.
struct acn_token *acn_token_new(void);

// Frees a token. NULL is allowed.
void acn_token_free(struct acn_token *token);

// Makes running and later computations give ACN_CANCELLED, until acn_token_reset. Any thread may
// call it, and so may a signal handler. NULL is allowed.
void acn_token_cancel(const struct acn_token *token);

// Takes a cancellation back. NULL is allowed.
void acn_token_reset(const struct acn_token *token);

// A few words on the step that a call has reached, as a static string; "" for NULL. `done`, unless
// NULL, gets the finished part of that step, from 0 to 1. Any thread may call it.
const char *acn_token_progress(const struct acn_token *token, double *done);

// Frees a string that the library returned. NULL is allowed.
void acn_string_free(char *string);

// Frees a number. NULL is allowed.
void acn_number_free(struct acn_number *number);

// Says what a number is.
enum acn_status acn_number_get_kind(struct acn_context *context,
                                    const struct acn_number *number,
                                    enum acn_number_kind *out);

// The number as a double: infinite if it is infinite or beyond the range of doubles, and NaN if
// it is not real or NULL.
double acn_number_to_double(const struct acn_number *number);

// Writes doubles that are proved to enclose a real number. Each output may be NULL.
enum acn_status acn_number_enclosure(struct acn_context *context,
                                     const struct acn_number *number,
                                     double *lo,
                                     double *hi);

// Writes a real number, correctly rounded to `digits` significant digits, as a new string.
enum acn_status acn_number_to_decimal(struct acn_context *context,
                                      const struct acn_number *number,
                                      size_t digits,
                                      char **out);

// Writes -1, 0 or 1 as the real number `a` is less than, exactly equal to or greater than `b`.
enum acn_status acn_number_compare(struct acn_context *context,
                                   const struct acn_number *a,
                                   const struct acn_number *b,
                                   int32_t *out);

// Makes new numbers of the real and the imaginary part of a finite number. Each output may be NULL.
enum acn_status acn_number_parts(struct acn_context *context,
                                 const struct acn_number *number,
                                 struct acn_number **real,
                                 struct acn_number **imaginary);

// Finds the minimal polynomial of a finite number, and isolates the number among its roots.
enum acn_status acn_number_isolate(struct acn_context *context,
                                   const struct acn_number *number,
                                   struct acn_isolation **out);

// Frees an isolation. NULL is allowed.
void acn_isolation_free(struct acn_isolation *isolation);

// The degree of the minimal polynomial; 0 for NULL.
size_t acn_isolation_degree(const struct acn_isolation *isolation);

// The integer coefficient of t^power, as a string that belongs to the isolation; NULL past the degree.
const char *acn_isolation_coefficient(const struct acn_isolation *isolation,
                                      size_t power);

// A bound as a fraction, in a string that belongs to the isolation: 0 and 1 are the lower and the
// upper bound of the real part, 2 and 3 those of the imaginary part. NULL for any other index.
const char *acn_isolation_bound(const struct acn_isolation *isolation, size_t index);

// New options: no box, no joining and no snapping.
struct acn_options *acn_options_new(void);

// Frees options. NULL is allowed.
void acn_options_free(struct acn_options *options);

// Keeps only the part of a curve in the closed box x0, x1, y0, y1, …, which has two bounds for
// each dimension. Only a full topology takes a box.
enum acn_status acn_options_set_box(struct acn_context *context,
                                    struct acn_options *options,
                                    const double *bounds,
                                    size_t dimension);

// Like acn_options_set_box, with exact numbers as strings.
enum acn_status acn_options_set_box_strings(struct acn_context *context,
                                            struct acn_options *options,
                                            const char *const *bounds,
                                            size_t dimension);

// First moves each end of a member onto the first end within `tolerance` that does not move
// itself; see acn_topology_move. An end that would have to move and cannot gives ACN_UNSUPPORTED.
enum acn_status acn_options_set_join(struct acn_context *context,
                                     struct acn_options *options,
                                     double tolerance);

// First heals a plane drawing, after any joining: what is within `tolerance` of meeting meets, doubled
// edges become one, and slivers and specks go. No point moves by more than four times `tolerance`. The
// answer is exact for the healed curve; see acn_topology_healing.
enum acn_status acn_options_set_snap(struct acn_context *context,
                                     struct acn_options *options,
                                     double tolerance);

// The name of a status as JSON has it, such as "invalid_input"; "unknown" for any other number.
// The string is static.
const char *acn_status_name(int32_t status);

// The version of the library that is loaded, such as "0.1.0". The string is static.
const char *acn_version(void);

// Reads a curve from its coordinates, as in "t^2-1, t^3-t", from its equations, as in "y^2 = x^3-x",
// or from the text of a curve file.
enum acn_status acn_curve_parse(struct acn_context *context,
                                const char *text,
                                struct acn_curve **out);

// Like acn_curve_parse, for the bytes of a file in UTF-8, UTF-16 or UTF-32.
enum acn_status acn_curve_parse_bytes(struct acn_context *context,
                                      const void *bytes,
                                      size_t length,
                                      struct acn_curve **out);

// Like acn_curve_parse_bytes. `notes` gets a new string with one line for each thing that the curve leaves
// out, such as an unknown field; it is empty if there is none.
enum acn_status acn_curve_parse_with_notes(struct acn_context *context,
                                           const void *bytes,
                                           size_t length,
                                           char **notes,
                                           struct acn_curve **out);

// Makes a rational curve. Entry `i * count + k` of each array is the coefficient of t^k in
// coordinate i, and means exactly itself. `denominators` may be NULL, for a polynomial curve.
enum acn_status acn_curve_from_doubles(struct acn_context *context,
                                       size_t dimension,
                                       size_t count,
                                       const double *numerators,
                                       const double *denominators,
                                       struct acn_curve **out);

// Like acn_curve_from_doubles, with 64-bit integers.
enum acn_status acn_curve_from_integers(struct acn_context *context,
                                        size_t dimension,
                                        size_t count,
                                        const int64_t *numerators,
                                        const int64_t *denominators,
                                        struct acn_curve **out);

// Like acn_curve_from_doubles, with exact numbers as strings, such as "1/3", "0.1" or "1e-40".
enum acn_status acn_curve_from_strings(struct acn_context *context,
                                       size_t dimension,
                                       size_t count,
                                       const char *const *numerators,
                                       const char *const *denominators,
                                       struct acn_curve **out);

// Makes the union of `count` curves of one dimension. They may be freed afterwards. The members of
// a set among them become members of the new set.
enum acn_status acn_curve_set(struct acn_context *context,
                              const struct acn_curve *const *curves,
                              size_t count,
                              struct acn_curve **out);

// Makes the same curve on a union of `count` closed intervals. `ends` has the lower and the upper
// end of each, which may be -INFINITY and INFINITY.
enum acn_status acn_curve_with_domain(struct acn_context *context,
                                      const struct acn_curve *curve,
                                      const double *ends,
                                      size_t count,
                                      struct acn_curve **out);

// Like acn_curve_with_domain, with exact numbers, "-inf" and "inf" as strings.
enum acn_status acn_curve_with_domain_strings(struct acn_context *context,
                                              const struct acn_curve *curve,
                                              const char *const *ends,
                                              size_t count,
                                              struct acn_curve **out);

// Frees a curve. Results that were computed from it stay valid. NULL is allowed.
void acn_curve_free(struct acn_curve *curve);

// How many coordinates a point has; 0 for NULL.
size_t acn_curve_dimension(const struct acn_curve *curve);

// How many members a set has; 1 for any other curve, and 0 for NULL.
size_t acn_curve_member_count(const struct acn_curve *curve);

// Makes a new handle for one member.
enum acn_status acn_curve_member(struct acn_context *context,
                                 const struct acn_curve *curve,
                                 size_t index,
                                 struct acn_curve **out);

// Writes the point at `t`, computed exactly and then rounded, to an array with room for `capacity`
// doubles. A pole, or a parameter outside the domain, gives ACN_INVALID_ARGUMENT.
enum acn_status acn_curve_evaluate(struct acn_context *context,
                                   const struct acn_curve *curve,
                                   double t,
                                   double *point,
                                   size_t capacity);

// Like acn_curve_evaluate, for an exact parameter such as "1/3". Each coordinate is a new number.
enum acn_status acn_curve_evaluate_exact(struct acn_context *context,
                                         const struct acn_curve *curve,
                                         const char *t,
                                         struct acn_number **point,
                                         size_t capacity);

// Writes the curve file of exactly this curve as a new string.
enum acn_status acn_curve_to_json(struct acn_context *context,
                                  const struct acn_curve *curve,
                                  char **out);

// Writes a rational curve as proper(substitution(t)), where `proper` is a new curve that reaches
// almost every point once, and `substitution` is a new string with an expression in t of degree
// `index`. With index 1 the curve comes back as it is; otherwise `proper` has no domain. Each
// output may be NULL.
enum acn_status acn_curve_make_proper(struct acn_context *context,
                                      const struct acn_curve *curve,
                                      size_t *index,
                                      struct acn_curve **proper,
                                      char **substitution);

// Makes an implicit curve: one equation for `dimension` 2, and two for 3. Equation i has
// `term_counts[i]` terms, which follow those of the one before. Term k is `coefficients[k]`, which
// means exactly itself, times the powers of x, y and perhaps z that start at
// `exponents[k * dimension]`. For equations as text, see acn_curve_parse.
enum acn_status acn_curve_from_terms(struct acn_context *context,
                                     size_t dimension,
                                     const size_t *term_counts,
                                     const uint32_t *exponents,
                                     const double *coefficients,
                                     struct acn_curve **out);

// Like acn_curve_from_terms, with exact numbers as strings.
enum acn_status acn_curve_from_term_strings(struct acn_context *context,
                                            size_t dimension,
                                            const size_t *term_counts,
                                            const uint32_t *exponents,
                                            const char *const *coefficients,
                                            struct acn_curve **out);

// Writes the polynomial of one equation of an implicit curve as a new string.
enum acn_status acn_curve_equation(struct acn_context *context,
                                   const struct acn_curve *curve,
                                   size_t index,
                                   char **out);

// Writes the geometric genus. A curve that splits over the complex numbers gives ACN_REDUCIBLE.
enum acn_status acn_curve_genus(struct acn_context *context,
                                const struct acn_curve *curve,
                                size_t *out);

// Writes whether a rational or Bézier curve reaches almost every point for just one parameter.
enum acn_status acn_curve_is_faithful(struct acn_context *context,
                                      const struct acn_curve *curve,
                                      int32_t *out);

// Makes the implicit curve that a plane rational or Bézier curve lies on.
enum acn_status acn_curve_implicitize(struct acn_context *context,
                                      const struct acn_curve *curve,
                                      struct acn_curve **out);

// Makes the curve that members and parameters in the topology or hull of an implicit curve refer to.
// Any other curve comes back as it is, in a new handle.
enum acn_status acn_curve_explicit(struct acn_context *context,
                                   const struct acn_curve *curve,
                                   struct acn_curve **out);

// Parametrizes an implicit curve of genus 0. Any other gives ACN_NOT_RATIONAL or ACN_REDUCIBLE.
enum acn_status acn_curve_parametrize(struct acn_context *context,
                                      const struct acn_curve *curve,
                                      struct acn_parametrization **out);

// Frees a parametrization. NULL is allowed.
void acn_parametrization_free(struct acn_parametrization *parametrization);

// Writes the integer D as a new string if the coefficients lie in Q(sqrt D), and NULL if they are
// rational. In expressions, r stands for sqrt D.
enum acn_status acn_parametrization_radicand(struct acn_context *context,
                                             const struct acn_parametrization *parametrization,
                                             char **out);

// Writes one coordinate as a new string with an expression in t.
enum acn_status acn_parametrization_coordinate(struct acn_context *context,
                                               const struct acn_parametrization *parametrization,
                                               size_t axis,
                                               char **out);

// Writes the parameter as a new string with an expression in x, y and z.
enum acn_status acn_parametrization_inverse(struct acn_context *context,
                                            const struct acn_parametrization *parametrization,
                                            char **out);

// Makes the parametrized curve. A negative radicand gives ACN_UNSUPPORTED.
enum acn_status acn_parametrization_curve(struct acn_context *context,
                                          const struct acn_parametrization *parametrization,
                                          struct acn_curve **out);

// Writes the JSON of `acnode parametrize` as a new string.
enum acn_status acn_parametrization_to_json(struct acn_context *context,
                                            const struct acn_parametrization *parametrization,
                                            char **out);

// Projects a space curve that is given by two equations birationally onto a plane curve. `plane` gets
// that as a new curve, and `model` the maps in both directions. Each output may be NULL.
enum acn_status acn_curve_plane_model(struct acn_context *context,
                                      const struct acn_curve *curve,
                                      struct acn_curve **plane,
                                      struct acn_plane_model **model);

// Frees a plane model. NULL is allowed.
void acn_plane_model_free(struct acn_plane_model *model);

// Writes a coordinate of the plane as a new string with an expression in the x, y and z of space.
enum acn_status acn_plane_model_to_plane(struct acn_context *context,
                                         const struct acn_plane_model *model,
                                         size_t axis,
                                         char **out);

// Writes a coordinate of space as a new string with an expression in the x and y of the plane.
enum acn_status acn_plane_model_to_space(struct acn_context *context,
                                         const struct acn_plane_model *model,
                                         size_t axis,
                                         char **out);

// Writes the JSON of `acnode project` as a new string.
enum acn_status acn_plane_model_to_json(struct acn_context *context,
                                        const struct acn_plane_model *model,
                                        char **out);

// Makes the circular arc from the plane point `start` to `end`, with its parameter in [0, 1]. The bulge
// is tan(angle/4), positive counter-clockwise, as in DXF; 0 gives a segment. Nothing is rounded.
enum acn_status acn_curve_arc(struct acn_context *context,
                              const double *start,
                              const double *end,
                              double bulge,
                              struct acn_curve **out);

// Makes a polyline through points as for acn_curve_bezier, with side i over [i, i + 1]. It has
// `count` - 1 sides, or if `closed` is not 0 one more, back to the first point.
//
// In the plane, side i may be an arc with the bulge `bulges[i * bulge_stride]`; `bulges` may be NULL.
enum acn_status acn_curve_polyline(struct acn_context *context,
                                   size_t dimension,
                                   size_t count,
                                   const double *points,
                                   size_t stride,
                                   const double *bulges,
                                   size_t bulge_stride,
                                   int32_t closed,
                                   struct acn_curve **out);

// Makes the curve that SVG path data draws, with segment i over [i, i + 1]. `fill` is an acn_fill.
//
// Relative decimals are summed exactly, and each point is rounded once, to the nearest double. An `A` keeps
// its ends. With equal radii it is a circular arc with a rounded bulge, and otherwise up to four conics.
enum acn_status acn_curve_path(struct acn_context *context,
                               const char *data,
                               int32_t fill,
                               struct acn_curve **out);

// Like acn_curve_path, from one letter for each command, as in "MLQZ", and the `count` numbers of all
// commands in order. A number stands for its shortest decimal, so the points of M, L, Q and C are kept
// bit for bit.
enum acn_status acn_curve_path_from_commands(struct acn_context *context,
                                             const char *commands,
                                             const double *numbers,
                                             size_t count,
                                             int32_t fill,
                                             struct acn_curve **out);

// Makes exactly the circle around a plane point. It is a closed polyline of two half circles, which
// starts at the angle 0 and runs counter-clockwise over [0, 2].
enum acn_status acn_curve_circle(struct acn_context *context,
                                 const double *centre,
                                 double radius,
                                 struct acn_curve **out);

// Makes exactly the ellipse centre + cos θ · first_axis + sin θ · second_axis; each array has `dimension`
// entries. It is a periodic NURBS over [0, 4], with θ = 90° · t at each whole t.
enum acn_status acn_curve_ellipse(struct acn_context *context,
                                  size_t dimension,
                                  const double *centre,
                                  const double *first_axis,
                                  const double *second_axis,
                                  struct acn_curve **out);

// Makes the arc around a plane point from one angle to another, in degrees; clockwise if the second is less.
//
// Its ends and its bulge are the true ones, rounded to the nearest double, so arcs of one circle that share
// an angle share that end. Up to 270° it is an arc, and beyond that a polyline of two equal sides. From
// 360° on it is the whole circle, which closes exactly.
enum acn_status acn_curve_arc_from_angles(struct acn_context *context,
                                          const double *centre,
                                          double radius,
                                          double start_degrees,
                                          double end_degrees,
                                          struct acn_curve **out);

// Finds the places that map to a point of `dimension` coordinates: real or infinite parameters, and
// on a whole curve the conjugate ones too. There are none if the point is not on the curve. For a
// whole member that is not proper, they belong to its proper curve.
enum acn_status acn_curve_places(struct acn_context *context,
                                 const struct acn_curve *curve,
                                 const double *point,
                                 size_t dimension,
                                 struct acn_places **out);

// Like acn_curve_places, with exact numbers as strings.
enum acn_status acn_curve_places_strings(struct acn_context *context,
                                         const struct acn_curve *curve,
                                         const char *const *point,
                                         size_t dimension,
                                         struct acn_places **out);

// Frees a list of places. NULL is allowed.
void acn_places_free(struct acn_places *places);

// How many places there are; 0 for NULL.
size_t acn_places_count(const struct acn_places *places);

// Writes one place, in the manner of acn_vertex_parameter and acn_vertex_parameter_sheet. Each
// output may be NULL.
enum acn_status acn_places_parameter(struct acn_context *context,
                                     const struct acn_places *places,
                                     size_t index,
                                     size_t *member,
                                     int32_t *sheet,
                                     double *t,
                                     struct acn_number **exact);

// Writes the point of a square-root curve at `t` on the sheet 1, −1 or 0 to an array with room for
// `capacity` doubles, as accurate as those of acn_vertex_point.
enum acn_status acn_curve_evaluate_on_sheet(struct acn_context *context,
                                            const struct acn_curve *curve,
                                            double t,
                                            int32_t sheet,
                                            double *point,
                                            size_t capacity);

// Makes the image of the curve s² = p(t), where p has `p_count` coefficients, the constant one
// first. Coordinate i is (a + b·s)/d, and entry `i * count + k` of `rational`, `radical` and
// `denominators` is the coefficient of t^k in a, b and d. `denominators` may be NULL.
//
// A map that reaches almost every point more than once gives ACN_NOT_BIRATIONAL.
enum acn_status acn_curve_hyperelliptic(struct acn_context *context,
                                        const double *p,
                                        size_t p_count,
                                        size_t dimension,
                                        size_t count,
                                        const double *rational,
                                        const double *radical,
                                        const double *denominators,
                                        struct acn_curve **out);

// Like acn_curve_hyperelliptic, with exact numbers as strings.
enum acn_status acn_curve_hyperelliptic_strings(struct acn_context *context,
                                                const char *const *p,
                                                size_t p_count,
                                                size_t dimension,
                                                size_t count,
                                                const char *const *rational,
                                                const char *const *radical,
                                                const char *const *denominators,
                                                struct acn_curve **out);

// Makes a rational curve over ℚ(√`radicand`), with arrays as for acn_curve_hyperelliptic and the
// positive root in place of s.
enum acn_status acn_curve_over_radicand(struct acn_context *context,
                                        int64_t radicand,
                                        size_t dimension,
                                        size_t count,
                                        const double *rational,
                                        const double *radical,
                                        const double *denominators,
                                        struct acn_curve **out);

// Makes the plane curve s² = p(t) of a hyperelliptic curve, on the same domain.
enum acn_status acn_curve_weierstrass(struct acn_context *context,
                                      const struct acn_curve *curve,
                                      struct acn_curve **out);

// Makes the untrimmed offset of a plane rational curve, a spline, or each member of a set of them.
// `side` is one of the ACN_SIDE_ values, and a negative distance changes sides.
enum acn_status acn_curve_offset(struct acn_context *context,
                                 const struct acn_curve *curve,
                                 double distance,
                                 int32_t side,
                                 struct acn_curve **out);

// Like acn_curve_offset, for an exact distance such as "1/3".
enum acn_status acn_curve_offset_string(struct acn_context *context,
                                        const struct acn_curve *curve,
                                        const char *distance,
                                        int32_t side,
                                        struct acn_curve **out);

// Makes the same offset as formulas, with one or more members for each span: rational curves for
// a Pythagorean hodograph, and otherwise hyperelliptic ones. Other curves come back as they are.
enum acn_status acn_curve_offset_formulas(struct acn_context *context,
                                          const struct acn_curve *curve,
                                          struct acn_curve **out);

// Makes the curve of all real points (t, s) with Ψ₁(t)·s² + Ψ₂(t)·s + Ψ₃(t) = 0. Entry
// `i * count + k` of `coefficients` belongs to t^k in Ψ₁, Ψ₂ and Ψ₃ for i = 0, 1 and 2.
enum acn_status acn_curve_quadratic(struct acn_context *context,
                                    size_t count,
                                    const double *coefficients,
                                    struct acn_curve **out);

// Makes the section of the surface `base`(t) + v·`direction`(t) by a quadric. Both are rational
// curves in space, and the domain of `base` is that of t. `quadric` has the 10 coefficients of x²,
// y², z², xy, xz, yz, x, y, z and 1.
enum acn_status acn_curve_ruled_section(struct acn_context *context,
                                        const struct acn_curve *base,
                                        const struct acn_curve *direction,
                                        const double *quadric,
                                        struct acn_curve **out);

// Makes the part of a Bézier patch in the plane a·x + b·y + c·z + d = 0, given as the 4 doubles of
// `plane`. The patch is of degree two or less in one direction. Its points come row after row,
// with strides and weights as for acn_curve_bezier in 3 dimensions; weights must be positive.
enum acn_status acn_curve_patch_section(struct acn_context *context,
                                        size_t rows,
                                        size_t columns,
                                        const double *points,
                                        size_t stride,
                                        const double *weights,
                                        size_t weight_stride,
                                        const double *plane,
                                        struct acn_curve **out);

// Makes the untrimmed bisector of a plane curve and the line a·x + b·y + c = 0.
enum acn_status acn_curve_bisector_with_line(struct acn_context *context,
                                             const struct acn_curve *curve,
                                             double a,
                                             double b,
                                             double c,
                                             struct acn_curve **out);

// Makes the untrimmed bisector of a plane curve and the circle around (x, y), which may be a point.
enum acn_status acn_curve_bisector_with_circle(struct acn_context *context,
                                               const struct acn_curve *curve,
                                               double x,
                                               double y,
                                               double radius,
                                               struct acn_curve **out);

// Finds the singular points of an implicit plane curve, or of the algebraic curve that a plane rational
// or Bézier curve lies on: the complex ones and those at infinity too.
enum acn_status acn_curve_singularities(struct acn_context *context,
                                        const struct acn_curve *curve,
                                        struct acn_singularities **out);

// Frees a list of singular points. NULL is allowed.
void acn_singularities_free(struct acn_singularities *singularities);

// The number of families; 0 for NULL.
size_t acn_singularities_count(const struct acn_singularities *singularities);

// Writes how many points a family has, how many of them are real, and whether they lie at infinity.
// Each output may be NULL.
enum acn_status acn_singularity_family(struct acn_context *context,
                                       const struct acn_singularities *singularities,
                                       size_t family,
                                       size_t *count,
                                       size_t *real_count,
                                       int32_t *at_infinity);

// Writes what holds for each point of a family: its multiplicity, its delta invariant, its number of
// complex branches, and the number of entries in its tree. Each output may be NULL.
enum acn_status acn_singularity_invariants(struct acn_context *context,
                                           const struct acn_singularities *singularities,
                                           size_t family,
                                           size_t *multiplicity,
                                           size_t *delta,
                                           size_t *branches,
                                           size_t *tree_size);

// Writes one entry of the tree of infinitely near singular points: the index of its parent, its
// multiplicity, and for how many conjugate points it stands. Entry 0 is the point itself, and has
// the parent SIZE_MAX. Each output may be NULL.
enum acn_status acn_singularity_near_point(struct acn_context *context,
                                           const struct acn_singularities *singularities,
                                           size_t family,
                                           size_t index,
                                           size_t *parent,
                                           size_t *multiplicity,
                                           size_t *count);

// Writes four doubles: the real and imaginary parts of x, and then of y, for one point of a family.
// The real points come first. A point at infinity is given as a direction.
enum acn_status acn_singularity_point(struct acn_context *context,
                                      const struct acn_singularities *singularities,
                                      size_t family,
                                      size_t index,
                                      double *point);

// Writes four new strings with polynomials in a: the irreducible one whose roots give the family's
// points, and their homogeneous coordinates X, Y and Z.
enum acn_status acn_singularity_expressions(struct acn_context *context,
                                            const struct acn_singularities *singularities,
                                            size_t family,
                                            char **expressions);

// Writes the JSON of `acnode singularities` as a new string.
enum acn_status acn_singularities_to_json(struct acn_context *context,
                                          const struct acn_singularities *singularities,
                                          char **out);

// Makes a Bézier curve of degree `count` - 1, with its parameter in [0, 1]. One control point is a
// bare point, and two are a segment.
//
// Coordinate j of point i is `points[i * stride + j]`, not multiplied by its weight, and means
// exactly itself. Its weight is `weights[i * weight_stride]`; `weights` may be NULL. Strides count
// doubles, and 0 means tightly packed. The arrays are copied.
enum acn_status acn_curve_bezier(struct acn_context *context,
                                 size_t dimension,
                                 size_t count,
                                 const double *points,
                                 size_t stride,
                                 const double *weights,
                                 size_t weight_stride,
                                 struct acn_curve **out);

// Makes a NURBS curve, with points and weights as for acn_curve_bezier.
//
// If `multiplicities` is NULL, `knots` is the full vector of `count` + `degree` + 1 values, clamped
// or not. Otherwise it has the distinct values, and both arrays have `knot_count` entries.
//
// If `periodic` is not 0, each point is listed once and the knots cover one period: `count` + 1
// values, or distinct values whose first and last multiplicities are equal and counted once.
enum acn_status acn_curve_nurbs(struct acn_context *context,
                                size_t degree,
                                size_t dimension,
                                size_t count,
                                const double *points,
                                size_t stride,
                                const double *weights,
                                size_t weight_stride,
                                const double *knots,
                                const int32_t *multiplicities,
                                size_t knot_count,
                                int32_t periodic,
                                struct acn_curve **out);

// Computes the graph of a curve with a polyline for each edge: within `tolerance` of it, and
// isotopic to the curve. A tolerance of 0 means 1/4000 of the characteristic box, at which
// unbounded edges are cut. `options` may be NULL.
//
// Where doubles cannot keep two features apart, the status is ACN_PRECISION; unless `or_rational`
// is not 0, in which case the points are exact fractions.
enum acn_status acn_curve_draw(struct acn_context *context,
                               const struct acn_curve *curve,
                               const struct acn_options *options,
                               double tolerance,
                               int32_t or_rational,
                               struct acn_drawing **out);

// Like acn_curve_draw, with no polylines: for faces, areas, lengths, point location and pictures, which all
// come from the curve itself. However near two edges run, this costs about as much as the graph, and never
// gives ACN_PRECISION. Asking this drawing for polylines gives ACN_INVALID_INPUT.
enum acn_status acn_curve_draw_without_polylines(struct acn_context *context,
                                                 const struct acn_curve *curve,
                                                 const struct acn_options *options,
                                                 struct acn_drawing **out);

// 1 if it has polylines; 0 if not, and for NULL.
int32_t acn_drawing_has_polylines(const struct acn_drawing *drawing);

// Frees a drawing. NULL is allowed.
void acn_drawing_free(struct acn_drawing *drawing);

// Makes a new handle for the drawing's graph.
enum acn_status acn_drawing_topology(struct acn_context *context,
                                     const struct acn_drawing *drawing,
                                     struct acn_topology **out);

// 1 if the points are fractions that need not be doubles; 0 if not, and for NULL.
int32_t acn_drawing_is_rational(const struct acn_drawing *drawing);

// Writes the number of points of an edge's polyline.
enum acn_status acn_polyline_point_count(struct acn_context *context,
                                         const struct acn_drawing *drawing,
                                         size_t edge,
                                         size_t *out);

// Writes its coordinates, point after point, to an array with room for `capacity` doubles. It begins
// and ends exactly at its vertices' points. A rational drawing gives ACN_PRECISION.
enum acn_status acn_polyline_points(struct acn_context *context,
                                    const struct acn_drawing *drawing,
                                    size_t edge,
                                    double *points,
                                    size_t capacity);

// Like acn_polyline_points for any drawing, with each coordinate as a fraction in a new string.
enum acn_status acn_polyline_fractions(struct acn_context *context,
                                       const struct acn_drawing *drawing,
                                       size_t edge,
                                       char **points,
                                       size_t capacity);

// For a space curve: writes how often the polylines appear to cross in a regular view, and unless
// `shear` is NULL the a and b with which (x, y, z) appears at (x + az, y + bz). For the crossings of
// the curve itself, see acn_curve_view.
enum acn_status acn_drawing_projection(struct acn_context *context,
                                       const struct acn_drawing *drawing,
                                       double *shear,
                                       size_t *count);

// Writes one of them: its two coordinates in the view, the edges that pass over and under, and its
// sign for the edges' directions. Each output may be NULL.
enum acn_status acn_drawing_apparent_crossing(struct acn_context *context,
                                              const struct acn_drawing *drawing,
                                              size_t index,
                                              double *point,
                                              size_t *over,
                                              size_t *under,
                                              int32_t *sign);

// Writes an SVG picture as a new string. `title` may be any text, or NULL. `shade_faces`, unless 0,
// colours the bounded faces. `hull`, unless NULL, is drawn too.
enum acn_status acn_drawing_to_svg(struct acn_context *context,
                                   const struct acn_drawing *drawing,
                                   const char *title,
                                   int32_t shade_faces,
                                   const struct acn_hull *hull,
                                   char **out);

// Writes the polylines in the OBJ format as a new string.
enum acn_status acn_drawing_to_obj(struct acn_context *context,
                                   const struct acn_drawing *drawing,
                                   char **out);

// Like acn_topology_to_json, with the polylines and the faces or the projection.
enum acn_status acn_drawing_to_json(struct acn_context *context,
                                    const struct acn_drawing *drawing,
                                    size_t digits,
                                    int32_t exact,
                                    char **out);

// Computes the diagram of a closed curve in space. One that is open or meets itself gives
// ACN_INVALID_INPUT. `options` may be NULL.
enum acn_status acn_curve_diagram(struct acn_context *context,
                                  const struct acn_curve *curve,
                                  const struct acn_options *options,
                                  struct acn_diagram **out);

// Frees a diagram. NULL is allowed.
void acn_diagram_free(struct acn_diagram *diagram);

// The number of crossings; 0 for NULL.
size_t acn_diagram_crossing_count(const struct acn_diagram *diagram);

// The number of closed components; 0 for NULL. `uncrossed`, unless NULL, gets how many of them have
// no crossing.
size_t acn_diagram_component_count(const struct acn_diagram *diagram, size_t *uncrossed);

// Writes a crossing's four arcs, numbered from 1 and counter-clockwise from the incoming
// under-strand, and its sign. Each output may be NULL.
enum acn_status acn_diagram_crossing(struct acn_context *context,
                                     const struct acn_diagram *diagram,
                                     size_t index,
                                     size_t *arcs,
                                     int32_t *sign);

// Writes the half-edges that leave a vertex, counter-clockwise. Half-edge 2e runs along edge e, and
// 2e + 1 against it. `count` gets their number; `halves` is NULL, or has room for `capacity`.
enum acn_status acn_drawing_rotation(struct acn_context *context,
                                     const struct acn_drawing *drawing,
                                     size_t vertex,
                                     size_t *halves,
                                     size_t capacity,
                                     size_t *count);

// Writes the number of faces of a plane curve. Face 0 is unbounded.
enum acn_status acn_drawing_face_count(struct acn_context *context,
                                       const struct acn_drawing *drawing,
                                       size_t *out);

// Writes the face to the left of a half-edge.
enum acn_status acn_drawing_left_face(struct acn_context *context,
                                      const struct acn_drawing *drawing,
                                      size_t half,
                                      size_t *out);

// Writes whether a face is bounded, and its number of holes. Each output may be NULL.
enum acn_status acn_face_shape(struct acn_context *context,
                               const struct acn_drawing *drawing,
                               size_t face,
                               int32_t *is_bounded,
                               size_t *holes);

// Writes the half-edges of one boundary of a face, which lies to their left, in the manner of
// acn_drawing_rotation. Boundary 0 is the outer one, which is empty outside a bounded curve; the
// holes follow from 1.
enum acn_status acn_face_boundary(struct acn_context *context,
                                  const struct acn_drawing *drawing,
                                  size_t face,
                                  size_t boundary,
                                  size_t *halves,
                                  size_t capacity,
                                  size_t *count);

// Writes the isolated vertices in a face, likewise.
enum acn_status acn_face_isolated_points(struct acn_context *context,
                                         const struct acn_drawing *drawing,
                                         size_t face,
                                         size_t *vertices,
                                         size_t capacity,
                                         size_t *count);

// Writes how often the curve winds counter-clockwise around a face. A curve that is not closed
// gives ACN_INVALID_INPUT.
enum acn_status acn_face_winding_number(struct acn_context *context,
                                        const struct acn_drawing *drawing,
                                        size_t face,
                                        int64_t *out);

// Writes the vertex, edge or face at a point with two coordinates. This is decided exactly on the
// curve itself, and not on the polylines.
enum acn_status acn_drawing_locate(struct acn_context *context,
                                   const struct acn_drawing *drawing,
                                   const double *point,
                                   enum acn_place *place,
                                   size_t *index);

// Like acn_drawing_locate, with exact numbers as strings.
enum acn_status acn_drawing_locate_strings(struct acn_context *context,
                                           const struct acn_drawing *drawing,
                                           const char *const *point,
                                           enum acn_place *place,
                                           size_t *index);

// Writes the area of a face without its holes, and two doubles that are proved to enclose it. It comes from
// the curve, and not from the polylines. All three are infinite for an unbounded face. Each output may be NULL.
//
// The first call that asks for an area or a length measures the whole drawing.
enum acn_status acn_face_area(struct acn_context *context,
                              const struct acn_drawing *drawing,
                              size_t face,
                              double *value,
                              double *lo,
                              double *hi);

// Writes the length of an edge of a plane drawing, likewise.
enum acn_status acn_drawing_edge_length(struct acn_context *context,
                                        const struct acn_drawing *drawing,
                                        size_t edge,
                                        double *value,
                                        double *lo,
                                        double *hi);

// Writes what acn_face_area gives for each face. Each array is NULL, or has room for `capacity`.
enum acn_status acn_drawing_areas(struct acn_context *context,
                                  const struct acn_drawing *drawing,
                                  double *values,
                                  double *lo,
                                  double *hi,
                                  size_t capacity);

// Writes what acn_drawing_edge_length gives for each edge, likewise.
enum acn_status acn_drawing_lengths(struct acn_context *context,
                                    const struct acn_drawing *drawing,
                                    double *values,
                                    double *lo,
                                    double *hi,
                                    size_t capacity);

// Writes the number of points of each edge's polyline to an array with room for `capacity`.
enum acn_status acn_drawing_polyline_sizes(struct acn_context *context,
                                           const struct acn_drawing *drawing,
                                           size_t *sizes,
                                           size_t capacity);

// Writes the coordinates of all polylines, one after the other, in the manner of acn_polyline_points.
enum acn_status acn_drawing_polylines(struct acn_context *context,
                                      const struct acn_drawing *drawing,
                                      double *points,
                                      size_t capacity);

// Writes one entry for each face to each array that is not NULL, and has room for `capacity`: what
// acn_face_shape gives.
enum acn_status acn_drawing_faces(struct acn_context *context,
                                  const struct acn_drawing *drawing,
                                  int32_t *is_bounded,
                                  size_t *holes,
                                  size_t capacity);

// Likewise for each half-edge, of which there are twice as many as edges: the half-edge, the face to its
// left, and the boundary of that face as for acn_face_boundary. They come face after face and boundary
// after boundary, each in the order of travel.
enum acn_status acn_drawing_boundaries(struct acn_context *context,
                                       const struct acn_drawing *drawing,
                                       size_t *halves,
                                       size_t *faces,
                                       size_t *boundaries,
                                       size_t capacity);

// Likewise for each isolated vertex, face after face: the vertex and its face. `count` gets the number of
// entries. If both arrays are NULL, the capacity does not matter.
enum acn_status acn_drawing_isolated_points(struct acn_context *context,
                                            const struct acn_drawing *drawing,
                                            size_t *vertices,
                                            size_t *faces,
                                            size_t capacity,
                                            size_t *count);

// Writes what acn_face_winding_number gives for each face to an array with room for `capacity`.
enum acn_status acn_drawing_winding_numbers(struct acn_context *context,
                                            const struct acn_drawing *drawing,
                                            int64_t *windings,
                                            size_t capacity);

// Like acn_drawing_locate for `count` points, on the context's threads and in logarithmic time each. Point i
// starts at `points[i * stride]`, and a stride of 0 means 2. Each output is NULL, or has `count` entries.
enum acn_status acn_drawing_locate_points(struct acn_context *context,
                                          const struct acn_drawing *drawing,
                                          size_t count,
                                          const double *points,
                                          size_t stride,
                                          enum acn_place *places,
                                          size_t *indices);

// Finds a direction in which a curve in three dimensions is regular, and where it appears to cross
// itself without doing so. No tolerance has a part in it. `options` may be NULL.
enum acn_status acn_curve_view(struct acn_context *context,
                               const struct acn_curve *curve,
                               const struct acn_options *options,
                               struct acn_view **out);

// Frees a view. NULL is allowed.
void acn_view_free(struct acn_view *view);

// Makes a new handle for the graph of the space curve, whose vertices hold the real crossings.
enum acn_status acn_view_topology(struct acn_context *context,
                                  const struct acn_view *view,
                                  struct acn_topology **out);

// The number of apparent crossings; 0 for NULL. `shear`, unless NULL, gets the a and b with which
// (x, y, z) appears at (x + az, y + bz).
size_t acn_view_crossing_count(const struct acn_view *view, double *shear);

// Writes a crossing's two coordinates in the view, as doubles and as two new exact numbers, and its
// sign for the edges' directions. Each output may be NULL.
enum acn_status acn_view_crossing(struct acn_context *context,
                                  const struct acn_view *view,
                                  size_t index,
                                  double *point,
                                  struct acn_number **exact,
                                  int32_t *sign);

// Writes where the upper strand passes a crossing, or the lower one if `over` is 0: its edge, its
// member, its parameter as a double and as a new exact number, and its z likewise. A whole rational
// curve gives its proper parameter. Each output may be NULL.
enum acn_status acn_view_passage(struct acn_context *context,
                                 const struct acn_view *view,
                                 size_t index,
                                 int32_t over,
                                 size_t *edge,
                                 size_t *member,
                                 double *t,
                                 struct acn_number **exact_t,
                                 double *z,
                                 struct acn_number **exact_z);

// Writes the shear and the crossings as JSON in a new string, with `digits` and `exact` as in
// acn_topology_to_json.
enum acn_status acn_view_to_json(struct acn_context *context,
                                 const struct acn_view *view,
                                 size_t digits,
                                 int32_t exact,
                                 char **out);

// Writes the vertices at which an edge starts and ends; ACN_NO_VERTEX where it runs to infinity.
// Each output may be NULL.
enum acn_status acn_edge_vertices(struct acn_context *context,
                                  const struct acn_topology *topology,
                                  size_t edge,
                                  size_t *from,
                                  size_t *to);

// Writes 1 if an edge is traced more than once, and 0 if not. A whole rational curve counts once,
// proper or not.
enum acn_status acn_edge_is_overlap(struct acn_context *context,
                                    const struct acn_topology *topology,
                                    size_t edge,
                                    int32_t *out);

// Writes how many parameter ranges trace an edge, in ACN_FRAME_GIVEN or ACN_FRAME_PROPER. There
// is none of the caller's on a part that an improper parametrization skips.
enum acn_status acn_edge_range_count(struct acn_context *context,
                                     const struct acn_topology *topology,
                                     size_t edge,
                                     int32_t frame,
                                     size_t *out);

// Writes one of them: its member, and the parameters at the start and at the end of the edge, as
// two doubles in `range` and as two new numbers in `exact`. The first is the larger if the member
// runs backwards. Each output may be NULL.
enum acn_status acn_edge_range(struct acn_context *context,
                               const struct acn_topology *topology,
                               size_t edge,
                               int32_t frame,
                               size_t index,
                               size_t *member,
                               double *range,
                               struct acn_number **exact);

// Writes the sheet of one of them, in the manner of acn_vertex_parameter_sheet.
enum acn_status acn_edge_range_sheet(struct acn_context *context,
                                     const struct acn_topology *topology,
                                     size_t edge,
                                     int32_t frame,
                                     size_t index,
                                     int32_t *out);

// For the start (0) or the end (1) of an edge that runs to infinity there: writes the unit vector
// that it heads for to an array with room for `capacity` doubles, and its pole unless that is NULL.
enum acn_status acn_edge_direction(struct acn_context *context,
                                   const struct acn_topology *topology,
                                   size_t edge,
                                   size_t end,
                                   double *direction,
                                   size_t capacity,
                                   size_t *pole);

// For such an end: writes whether its asymptote is a line, and if so a point of that line to an
// array with room for `capacity` doubles.
enum acn_status acn_edge_asymptote(struct acn_context *context,
                                   const struct acn_topology *topology,
                                   size_t edge,
                                   size_t end,
                                   double *point,
                                   size_t capacity,
                                   int32_t *is_line);

// Snaps a plane drawing, as acn_options_set_snap does, without computing its graph.
enum acn_status acn_curve_heal(struct acn_context *context,
                               const struct acn_curve *curve,
                               double tolerance,
                               struct acn_healing **out);

// Whether the graph was computed with acn_options_set_snap; 0 for NULL.
int32_t acn_topology_is_snapped(const struct acn_topology *topology);

// What snapping did before the graph was computed. The graph's members and parameters are those of the
// healed curve.
enum acn_status acn_topology_healing(struct acn_context *context,
                                     const struct acn_topology *topology,
                                     struct acn_healing **out);

// Frees a healing. NULL is allowed.
void acn_healing_free(struct acn_healing *healing);

// The healed curve, as a new set.
enum acn_status acn_healing_curve(struct acn_context *context,
                                  const struct acn_healing *healing,
                                  struct acn_curve **out);

// A proved bound on the largest move, of at most four times the tolerance; 0 for NULL.
double acn_healing_largest_move(const struct acn_healing *healing);

// The number of members of the healed curve.
size_t acn_healing_source_count(const struct acn_healing *healing);

// Writes where a member of the healed curve comes from: the member of the input, its two parameters,
// and whether it is that whole member as it was given. Each output may be NULL.
enum acn_status acn_healing_source(struct acn_context *context,
                                   const struct acn_healing *healing,
                                   size_t index,
                                   size_t *member,
                                   double *range,
                                   int32_t *is_unchanged);

// The number of repairs.
size_t acn_healing_repair_count(const struct acn_healing *healing);

// Writes a repair: its kind, the two coordinates of its place, about how wide the fault was, and two
// members of the input, of which the first gave way. Each output may be NULL.
enum acn_status acn_healing_repair(struct acn_context *context,
                                   const struct acn_healing *healing,
                                   size_t index,
                                   enum acn_repair_kind *kind,
                                   double *point,
                                   double *size,
                                   size_t *members);

// The number of ends that still meet nothing.
size_t acn_healing_loose_end_count(const struct acn_healing *healing);

// Writes the two coordinates of a loose end, and its member in the input. Each output may be NULL.
enum acn_status acn_healing_loose_end(struct acn_context *context,
                                      const struct acn_healing *healing,
                                      size_t index,
                                      double *point,
                                      size_t *member);

// The number of near pairs that the bound on the move keeps apart.
size_t acn_healing_near_pair_count(const struct acn_healing *healing);

// Writes a near pair: the four coordinates of its places, their distance, and their two members in the
// input. Each output may be NULL.
enum acn_status acn_healing_near_pair(struct acn_context *context,
                                      const struct acn_healing *healing,
                                      size_t index,
                                      double *points,
                                      double *distance,
                                      size_t *members);

// Writes the JSON of the command `heal` as a new string.
enum acn_status acn_healing_to_json(struct acn_context *context,
                                    const struct acn_healing *healing,
                                    char **out);

// Writes the coordinates of all vertices, point after point, to an array with room for `capacity` doubles.
// They are those of acn_vertex_point.
enum acn_status acn_topology_points(struct acn_context *context,
                                    const struct acn_topology *topology,
                                    double *points,
                                    size_t capacity);

// Writes one entry for each vertex to each array that is not NULL, and has room for `capacity`: what
// acn_vertex_kinds, acn_vertex_contact, acn_vertex_degree, acn_vertex_multiplicity and acn_vertex_component give.
enum acn_status acn_topology_vertices(struct acn_context *context,
                                      const struct acn_topology *topology,
                                      uint32_t *kinds,
                                      enum acn_contact *contacts,
                                      size_t *degrees,
                                      size_t *multiplicities,
                                      size_t *components,
                                      size_t capacity);

// Likewise for each edge: what acn_edge_vertices and acn_edge_is_overlap give.
enum acn_status acn_topology_edges(struct acn_context *context,
                                   const struct acn_topology *topology,
                                   size_t *from,
                                   size_t *to,
                                   int32_t *is_overlap,
                                   size_t capacity);

// Likewise for each parameter of each vertex, in the order of the vertices: its vertex, and what
// acn_vertex_parameter and acn_vertex_parameter_sheet give. `count` gets the number of entries. If all
// arrays are NULL, the capacity does not matter.
enum acn_status acn_topology_parameters(struct acn_context *context,
                                        const struct acn_topology *topology,
                                        int32_t frame,
                                        size_t *vertices,
                                        size_t *members,
                                        double *t,
                                        int32_t *sheets,
                                        size_t capacity,
                                        size_t *count);

// Likewise for each range of each edge: its edge, and what acn_edge_range and acn_edge_range_sheet give.
enum acn_status acn_topology_ranges(struct acn_context *context,
                                    const struct acn_topology *topology,
                                    int32_t frame,
                                    size_t *edges,
                                    size_t *members,
                                    double *from,
                                    double *to,
                                    int32_t *sheets,
                                    size_t capacity,
                                    size_t *count);

// Computes the graph of a curve, with a vertex at every special point. `options` may be NULL.
enum acn_status acn_curve_topology(struct acn_context *context,
                                   const struct acn_curve *curve,
                                   const struct acn_options *options,
                                   struct acn_topology **out);

// Finds where a curve intersects itself: a vertex wherever three or more edge ends would meet,
// and an edge for each stretch that is traced more than once. The seam of a closed curve is no
// intersection. `options` may be NULL.
enum acn_status acn_curve_self_intersections(struct acn_context *context,
                                             const struct acn_curve *curve,
                                             const struct acn_options *options,
                                             struct acn_topology **out);

// Finds where two curves meet: a vertex for each common point, and an edge for each overlap. The
// members of `second` are numbered after those of `first`. `options` may be NULL.
enum acn_status acn_curve_intersections(struct acn_context *context,
                                        const struct acn_curve *first,
                                        const struct acn_curve *second,
                                        const struct acn_options *options,
                                        struct acn_topology **out);

// acn_curve_topology for `count` curves, spread over the context's threads.
//
// If the call gives ACN_OK, `statuses[i]` is the outcome for curve i and `results[i]` its new graph
// or NULL; the context's message is that of the first curve that failed. The time limit is for all
// curves together.
enum acn_status acn_batch_topology(struct acn_context *context,
                                   const struct acn_curve *const *curves,
                                   size_t count,
                                   const struct acn_options *options,
                                   struct acn_topology **results,
                                   enum acn_status *statuses);

// acn_curve_self_intersections for many curves, in the manner of acn_batch_topology.
enum acn_status acn_batch_self_intersections(struct acn_context *context,
                                             const struct acn_curve *const *curves,
                                             size_t count,
                                             const struct acn_options *options,
                                             struct acn_topology **results,
                                             enum acn_status *statuses);

// Frees a graph. NULL is allowed.
void acn_topology_free(struct acn_topology *topology);

// How many coordinates a point has; 0 for NULL, as for all the counts.
size_t acn_topology_dimension(const struct acn_topology *topology);

// The number of vertices.
size_t acn_topology_vertex_count(const struct acn_topology *topology);

// The number of edges.
size_t acn_topology_edge_count(const struct acn_topology *topology);

// The number of poles: real or infinite parameters at which the curve runs to infinity.
size_t acn_topology_pole_count(const struct acn_topology *topology);

// The number of connected components.
size_t acn_topology_component_count(const struct acn_topology *topology);

// The number of independent cycles; in the plane, of bounded faces.
size_t acn_topology_cycle_count(const struct acn_topology *topology);

// Writes a box x0, x1, y0, y1, … with every vertex in its interior, so that it meets every
// component and holds all of a bounded curve. A bound beyond the range of doubles is infinite.
// `exact`, unless NULL, gets the bounds as new numbers. Both arrays have room for `capacity`
// entries. A graph without a vertex gives ACN_INVALID_ARGUMENT.
enum acn_status acn_topology_characteristic_box(struct acn_context *context,
                                                const struct acn_topology *topology,
                                                double *bounds,
                                                struct acn_number **exact,
                                                size_t capacity);

// The number of rational members that reach a point of the graph as t → ∞.
size_t acn_topology_limit_point_count(const struct acn_topology *topology);

// Writes such a member, the vertex that it reaches, and whether one of its real parameters reaches
// that vertex too. Each output may be NULL.
enum acn_status acn_topology_limit_point(struct acn_context *context,
                                         const struct acn_topology *topology,
                                         size_t index,
                                         size_t *member,
                                         size_t *vertex,
                                         int32_t *is_reached);

// The number of rational members that were not proper.
size_t acn_topology_proper_curve_count(const struct acn_topology *topology);

// Writes such a member, and what acn_curve_make_proper gives for it: its parameters in
// ACN_FRAME_PROPER belong to that curve. Each output may be NULL.
enum acn_status acn_topology_proper_curve(struct acn_context *context,
                                          const struct acn_topology *topology,
                                          size_t position,
                                          size_t *member,
                                          size_t *index,
                                          struct acn_curve **proper,
                                          char **substitution);

// The number of ends that joining moved.
size_t acn_topology_move_count(const struct acn_topology *topology);

// Writes which end moved, onto which, and how far. An end is twice its member's index, plus 1 for
// where it stops. Each output may be NULL.
enum acn_status acn_topology_move(struct acn_context *context,
                                  const struct acn_topology *topology,
                                  size_t index,
                                  size_t *from,
                                  size_t *to,
                                  double *distance);

// Writes how often a tier of arithmetic decided. `name` is "filtered_spans", "exact_spans",
// "filtered_pairs", "exact_pairs", "exact_extremes" or "refined_points".
enum acn_status acn_topology_tier_count(struct acn_context *context,
                                        const struct acn_topology *topology,
                                        const char *name,
                                        size_t *out);

// Writes the JSON of the command as a new string. `digits`, unless 0, adds decimal strings of that
// length; `exact`, unless 0, adds enclosures, minimal polynomials and isolating intervals.
enum acn_status acn_topology_to_json(struct acn_context *context,
                                     const struct acn_topology *topology,
                                     size_t digits,
                                     int32_t exact,
                                     char **out);

// Writes a vertex's coordinates to an array with room for `capacity` doubles. They lie within
// 1e-12 × max(1, largest coordinate) of the true ones; one beyond the range of doubles is infinite.
enum acn_status acn_vertex_point(struct acn_context *context,
                                 const struct acn_topology *topology,
                                 size_t vertex,
                                 double *point,
                                 size_t capacity);

// Makes a new number of one coordinate of a vertex.
enum acn_status acn_vertex_coordinate(struct acn_context *context,
                                      const struct acn_topology *topology,
                                      size_t vertex,
                                      size_t axis,
                                      struct acn_number **out);

// Writes the ACN_KIND_ bits that hold at a vertex. Later versions may add bits.
enum acn_status acn_vertex_kinds(struct acn_context *context,
                                 const struct acn_topology *topology,
                                 size_t vertex,
                                 uint32_t *out);

// Writes whether the branches at a vertex cross or only touch.
enum acn_status acn_vertex_contact(struct acn_context *context,
                                   const struct acn_topology *topology,
                                   size_t vertex,
                                   enum acn_contact *out);

// Writes how many edge ends of the curve meet at a vertex.
enum acn_status acn_vertex_degree(struct acn_context *context,
                                  const struct acn_topology *topology,
                                  size_t vertex,
                                  size_t *out);

// Writes the number of branches through a vertex, each counted with its order: 1 at a regular
// point, and 2 at a node, an ordinary cusp or an isolated point.
enum acn_status acn_vertex_multiplicity(struct acn_context *context,
                                        const struct acn_topology *topology,
                                        size_t vertex,
                                        size_t *out);

// Writes the number of the connected component that holds a vertex.
enum acn_status acn_vertex_component(struct acn_context *context,
                                     const struct acn_topology *topology,
                                     size_t vertex,
                                     size_t *out);

// Writes over how many parameter ranges a member stays at a vertex, as in a collapsed span.
enum acn_status acn_vertex_rest_count(struct acn_context *context,
                                      const struct acn_topology *topology,
                                      size_t vertex,
                                      size_t *out);

// Writes such a range, in the manner of acn_edge_range.
enum acn_status acn_vertex_rest(struct acn_context *context,
                                const struct acn_topology *topology,
                                size_t vertex,
                                size_t index,
                                size_t *member,
                                double *range,
                                struct acn_number **exact);

// Writes the sheet of such a range, in the manner of acn_vertex_parameter_sheet.
enum acn_status acn_vertex_rest_sheet(struct acn_context *context,
                                      const struct acn_topology *topology,
                                      size_t vertex,
                                      size_t index,
                                      int32_t *out);

// Writes how many parameters reach a vertex, in ACN_FRAME_GIVEN or ACN_FRAME_PROPER.
enum acn_status acn_vertex_parameter_count(struct acn_context *context,
                                           const struct acn_topology *topology,
                                           size_t vertex,
                                           int32_t frame,
                                           size_t *out);

// Writes one of them: the member that it belongs to, its double as from acn_number_to_double, and
// the parameter as a new number. They are sorted by member and then by size. Each output may be NULL.
enum acn_status acn_vertex_parameter(struct acn_context *context,
                                     const struct acn_topology *topology,
                                     size_t vertex,
                                     int32_t frame,
                                     size_t index,
                                     size_t *member,
                                     double *t,
                                     struct acn_number **exact);

// Writes the sheet of one of them: on a hyperelliptic curve the sign of s, and on an offset 1 for
// the left and −1 for the right. It is 0 where s is zero or not real, and on any other curve.
enum acn_status acn_vertex_parameter_sheet(struct acn_context *context,
                                           const struct acn_topology *topology,
                                           size_t vertex,
                                           int32_t frame,
                                           size_t index,
                                           int32_t *out);

// Writes how many parameters a pole has, in ACN_FRAME_GIVEN or ACN_FRAME_PROPER.
enum acn_status acn_pole_parameter_count(struct acn_context *context,
                                         const struct acn_topology *topology,
                                         size_t pole,
                                         int32_t frame,
                                         size_t *out);

// Writes one of them, in the manner of acn_vertex_parameter.
enum acn_status acn_pole_parameter(struct acn_context *context,
                                   const struct acn_topology *topology,
                                   size_t pole,
                                   int32_t frame,
                                   size_t index,
                                   size_t *member,
                                   double *t,
                                   struct acn_number **exact);

// Writes the sheet of one of them, in the manner of acn_vertex_parameter_sheet.
enum acn_status acn_pole_parameter_sheet(struct acn_context *context,
                                         const struct acn_topology *topology,
                                         size_t pole,
                                         int32_t frame,
                                         size_t index,
                                         int32_t *out);

// Computes the convex hull of the points that a plane curve traces, and of their limits. A pole
// gives ACN_UNBOUNDED.
enum acn_status acn_curve_hull(struct acn_context *context,
                               const struct acn_curve *curve,
                               struct acn_hull **out);

// Frees a hull. NULL is allowed.
void acn_hull_free(struct acn_hull *hull);

// 0 if the hull is a point or NULL, 1 if it is a segment, and otherwise 2.
size_t acn_hull_dimension(const struct acn_hull *hull);

// The number of pieces of the boundary; 0 for NULL. They run counter-clockwise, piece i from point
// i to the next, and the last back to point 0. A segment is there twice, and a point has no piece.
size_t acn_hull_piece_count(const struct acn_hull *hull);

// Writes what a piece is.
enum acn_status acn_hull_piece_kind(struct acn_context *context,
                                    const struct acn_hull *hull,
                                    size_t piece,
                                    enum acn_piece_kind *out);

// For a piece that is an arc, writes its member and its parameters in the manner of acn_edge_range.
enum acn_status acn_hull_arc(struct acn_context *context,
                             const struct acn_hull *hull,
                             size_t piece,
                             size_t *member,
                             double *range,
                             struct acn_number **exact);

// Writes the point at which a piece starts, in the manner of acn_vertex_point. Point 0 always exists.
enum acn_status acn_hull_point(struct acn_context *context,
                               const struct acn_hull *hull,
                               size_t index,
                               double *point,
                               size_t capacity);

// Makes a new number of one coordinate of that point.
enum acn_status acn_hull_coordinate(struct acn_context *context,
                                    const struct acn_hull *hull,
                                    size_t index,
                                    size_t axis,
                                    struct acn_number **out);

// Writes a member and its parameter at that point, in the manner of acn_vertex_parameter.
enum acn_status acn_hull_parameter(struct acn_context *context,
                                   const struct acn_hull *hull,
                                   size_t index,
                                   size_t *member,
                                   double *t,
                                   struct acn_number **exact);

// Writes the area, within a relative error of 1e-9, and doubles that are proved to enclose it.
// Each output may be NULL.
enum acn_status acn_hull_area(struct acn_context *context,
                              const struct acn_hull *hull,
                              double *value,
                              double *lo,
                              double *hi);

// Writes the length of the boundary likewise; for a segment, twice its length.
enum acn_status acn_hull_perimeter(struct acn_context *context,
                                   const struct acn_hull *hull,
                                   double *value,
                                   double *lo,
                                   double *hi);

// Writes where a point with `count` coordinates lies, decided exactly.
enum acn_status acn_hull_locate(struct acn_context *context,
                                const struct acn_hull *hull,
                                const double *point,
                                size_t count,
                                enum acn_location *out);

// Like acn_hull_locate, with exact numbers as strings.
enum acn_status acn_hull_locate_strings(struct acn_context *context,
                                        const struct acn_hull *hull,
                                        const char *const *point,
                                        size_t count,
                                        enum acn_location *out);

// Makes two new convex polygons, counter-clockwise: `inner` lies in the hull, `outer` holds it, and
// they are within `tolerance` of each other. If doubles are too coarse for that, the status is
// ACN_PRECISION.
enum acn_status acn_hull_polygons(struct acn_context *context,
                                  const struct acn_hull *hull,
                                  double tolerance,
                                  struct acn_polygon **inner,
                                  struct acn_polygon **outer);

// Frees a polygon. NULL is allowed.
void acn_polygon_free(struct acn_polygon *polygon);

// The number of points; 0 for NULL.
size_t acn_polygon_point_count(const struct acn_polygon *polygon);

// x and y of each point, in an array that belongs to the polygon; NULL for NULL.
const double *acn_polygon_points(const struct acn_polygon *polygon);

// Like acn_topology_tier_count, for a hull.
enum acn_status acn_hull_tier_count(struct acn_context *context,
                                    const struct acn_hull *hull,
                                    const char *name,
                                    size_t *out);

// Like acn_topology_to_json, for a hull.
enum acn_status acn_hull_to_json(struct acn_context *context,
                                 const struct acn_hull *hull,
                                 size_t digits,
                                 int32_t exact,
                                 char **out);

// Makes a new mesh: a triangulated sphere that is proved to be within `tolerance` of the boundary.
// If doubles are too coarse for that, the status is ACN_PRECISION.
enum acn_status acn_space_hull_mesh(struct acn_context *context,
                                    const struct acn_space_hull *hull,
                                    double tolerance,
                                    struct acn_mesh **out);

// Frees a mesh. NULL is allowed.
void acn_mesh_free(struct acn_mesh *mesh);

// The number of vertices; 0 for NULL.
size_t acn_mesh_vertex_count(const struct acn_mesh *mesh);

// x, y and z of each vertex, in an array that belongs to the mesh; NULL for NULL.
const double *acn_mesh_vertices(const struct acn_mesh *mesh);

// The number of triangles; 0 for NULL.
size_t acn_mesh_triangle_count(const struct acn_mesh *mesh);

// The three vertices of each triangle, in an array that belongs to the mesh; NULL for NULL. On a
// hull they run counter-clockwise as seen from outside.
const size_t *acn_mesh_triangles(const struct acn_mesh *mesh);

// The face of the hull that each triangle stands for, in an array that belongs to the mesh; NULL for
// NULL. The triangles are sorted by it.
const size_t *acn_mesh_faces(const struct acn_mesh *mesh);

// Writes a mesh in the OBJ format as a new string, with a group for each face.
enum acn_status acn_mesh_to_obj(struct acn_context *context,
                                const struct acn_mesh *mesh,
                                char **out);

// Writes a mesh in the text form of STL as a new string.
enum acn_status acn_mesh_to_stl(struct acn_context *context,
                                const struct acn_mesh *mesh,
                                char **out);

// Writes a shaded view of a hull's mesh in SVG as a new string. `title` may be NULL.
enum acn_status acn_mesh_to_svg(struct acn_context *context,
                                const struct acn_mesh *mesh,
                                const char *title,
                                char **out);

// Computes the bisecant curve of one rational space curve, or of one Bézier.
enum acn_status acn_curve_bisecant(struct acn_context *context,
                                   const struct acn_curve *curve,
                                   struct acn_bisecant **out);

// Frees a bisecant curve. NULL is allowed.
void acn_bisecant_free(struct acn_bisecant *bisecant);

// Writes G as a new string: an expression in s and t, which is "0" for a flat curve.
enum acn_status acn_bisecant_expression(struct acn_context *context,
                                        const struct acn_bisecant *bisecant,
                                        char **out);

// Writes the JSON of the command as a new string. It holds the coefficients of G.
enum acn_status acn_bisecant_to_json(struct acn_context *context,
                                     const struct acn_bisecant *bisecant,
                                     char **out);

// Makes a new mesh of the segments that join the points at s and t where G(s, t) = 0. It is for
// looking at: G is sampled on about `resolution` lines in each parameter, from 2 to 4096.
enum acn_status acn_bisecant_mesh(struct acn_context *context,
                                  const struct acn_bisecant *bisecant,
                                  size_t resolution,
                                  struct acn_mesh **out);

// The number of faces, each as large as it can be; 0 for NULL. A flat hull has one.
size_t acn_space_hull_face_count(const struct acn_space_hull *hull);

// Describes a face. `apex` is the vertex that all rulings of a cone share, or ACN_NO_VERTEX. A band
// has two loops, and so has a flat hull: its front and its back. A cone has one rail, another patch
// two, and a planar face none. Each output may be NULL.
enum acn_status acn_space_hull_face(struct acn_context *context,
                                    const struct acn_space_hull *hull,
                                    size_t face,
                                    enum acn_face_kind *kind,
                                    enum acn_face_type *face_type,
                                    size_t *apex,
                                    size_t *loop_count,
                                    size_t *rail_count);

// Writes the half-edges of one loop of a face in order, to an array with room for `capacity`, and their
// number. Each output may be NULL.
enum acn_status acn_space_hull_face_loop(struct acn_context *context,
                                         const struct acn_space_hull *hull,
                                         size_t face,
                                         size_t index,
                                         size_t *half_edges,
                                         size_t capacity,
                                         size_t *count);

// Writes the other faces that share an edge with a face likewise.
enum acn_status acn_space_hull_face_neighbours(struct acn_context *context,
                                               const struct acn_space_hull *hull,
                                               size_t face,
                                               size_t *faces,
                                               size_t capacity,
                                               size_t *count);

// Makes a new list of the arcs that one end of a patch's rulings follows, with the face on its left.
enum acn_status acn_space_hull_face_rail(struct acn_context *context,
                                         const struct acn_space_hull *hull,
                                         size_t face,
                                         size_t index,
                                         struct acn_arcs **out);

// The number of half-edges, which is twice that of the edges; 0 for NULL.
size_t acn_space_hull_half_edge_count(const struct acn_space_hull *hull);

// Describes a half-edge: its two vertices, the half-edge that runs the other way, the one that
// follows it, the face on its left as seen from outside, and 1 for an arc or 0 for a segment. Each
// output may be NULL.
enum acn_status acn_space_hull_half_edge(struct acn_context *context,
                                         const struct acn_space_hull *hull,
                                         size_t half_edge,
                                         size_t *from,
                                         size_t *to,
                                         size_t *twin,
                                         size_t *next,
                                         size_t *face,
                                         int32_t *is_arc);

// For a half-edge that is an arc, writes its member and its parameters in the manner of acn_edge_range.
enum acn_status acn_space_hull_half_edge_arc(struct acn_context *context,
                                             const struct acn_space_hull *hull,
                                             size_t half_edge,
                                             size_t *member,
                                             double *range,
                                             struct acn_number **exact);

// Makes a new list of the stretches of the curve that lie on the boundary, by member and by rising
// parameter.
enum acn_status acn_space_hull_arcs(struct acn_context *context,
                                    const struct acn_space_hull *hull,
                                    struct acn_arcs **out);

// Frees a list of arcs. NULL is allowed.
void acn_arcs_free(struct acn_arcs *arcs);

// The number of arcs; 0 for NULL.
size_t acn_arcs_count(const struct acn_arcs *arcs);

// Writes an arc's member and parameters in the manner of acn_edge_range.
enum acn_status acn_arcs_range(struct acn_context *context,
                               const struct acn_arcs *arcs,
                               size_t index,
                               size_t *member,
                               double *range,
                               struct acn_number **exact);

// Computes the convex hull of the points that a space curve traces, and of their limits. A pole
// gives ACN_UNBOUNDED, and faces that cannot be proved give ACN_UNCERTIFIED.
enum acn_status acn_curve_space_hull(struct acn_context *context,
                                     const struct acn_curve *curve,
                                     struct acn_space_hull **out);

// Frees a space hull. NULL is allowed.
void acn_space_hull_free(struct acn_space_hull *hull);

// 0 if the hull is a point or NULL, 1 if it is a segment, 2 if it is flat, and otherwise 3.
size_t acn_space_hull_dimension(const struct acn_space_hull *hull);

// The number of ends of edges and apexes of cones; 0 for NULL. A point has one, and a segment two.
size_t acn_space_hull_vertex_count(const struct acn_space_hull *hull);

// Writes the point of a vertex, in the manner of acn_vertex_point.
enum acn_status acn_space_hull_point(struct acn_context *context,
                                     const struct acn_space_hull *hull,
                                     size_t vertex,
                                     double *point,
                                     size_t capacity);

// Makes a new number of one coordinate of that point.
enum acn_status acn_space_hull_coordinate(struct acn_context *context,
                                          const struct acn_space_hull *hull,
                                          size_t vertex,
                                          size_t axis,
                                          struct acn_number **out);

// Writes a member and its parameter at that point, in the manner of acn_vertex_parameter.
enum acn_status acn_space_hull_parameter(struct acn_context *context,
                                         const struct acn_space_hull *hull,
                                         size_t vertex,
                                         size_t *member,
                                         double *t,
                                         struct acn_number **exact);

// Writes the volume, within a relative error of 1e-9, and doubles that are proved to enclose it.
// Each output may be NULL.
enum acn_status acn_space_hull_volume(struct acn_context *context,
                                      const struct acn_space_hull *hull,
                                      double *value,
                                      double *lo,
                                      double *hi);

// Writes the area of the faces likewise. That of a flat hull counts once.
enum acn_status acn_space_hull_area(struct acn_context *context,
                                    const struct acn_space_hull *hull,
                                    double *value,
                                    double *lo,
                                    double *hi);

// Writes the length of the rim likewise; for a segment, twice its length. A hull with volume gives
// ACN_INVALID_ARGUMENT.
enum acn_status acn_space_hull_perimeter(struct acn_context *context,
                                         const struct acn_space_hull *hull,
                                         double *value,
                                         double *lo,
                                         double *hi);

// Writes where a point with `count` coordinates lies, decided exactly. A hull without volume has no
// inside.
enum acn_status acn_space_hull_locate(struct acn_context *context,
                                      const struct acn_space_hull *hull,
                                      const double *point,
                                      size_t count,
                                      enum acn_location *out);

// Like acn_space_hull_locate, with exact numbers as strings.
enum acn_status acn_space_hull_locate_strings(struct acn_context *context,
                                              const struct acn_space_hull *hull,
                                              const char *const *point,
                                              size_t count,
                                              enum acn_location *out);

// Finds the far end of the ruling that leaves a half-edge into its patch, at the parameter `at` of
// its arc. Writes that end in the manner of acn_space_hull_point and acn_space_hull_parameter.
enum acn_status acn_space_hull_ruling(struct acn_context *context,
                                      const struct acn_space_hull *hull,
                                      size_t half_edge,
                                      double at,
                                      double *point,
                                      size_t capacity,
                                      size_t *member,
                                      double *t,
                                      struct acn_number **exact);

// Like acn_space_hull_ruling, with an exact number as a string.
enum acn_status acn_space_hull_ruling_string(struct acn_context *context,
                                             const struct acn_space_hull *hull,
                                             size_t half_edge,
                                             const char *at,
                                             double *point,
                                             size_t capacity,
                                             size_t *member,
                                             double *t,
                                             struct acn_number **exact);

// Like acn_topology_to_json, for a space hull.
enum acn_status acn_space_hull_to_json(struct acn_context *context,
                                       const struct acn_space_hull *hull,
                                       size_t digits,
                                       int32_t exact,
                                       char **out);

// Decides exactly whether the hyperplane a·x + c = 0 touches a curve and has all of it on one side.
// `plane` holds a and then c, so `count` is the dimension + 1. `contacts`, unless NULL, gets a new
// list of the places where a supporting hyperplane touches.
enum acn_status acn_curve_support(struct acn_context *context,
                                  const struct acn_curve *curve,
                                  const double *plane,
                                  size_t count,
                                  enum acn_support *out,
                                  struct acn_contacts **contacts);

// Like acn_curve_support, with exact numbers as strings.
enum acn_status acn_curve_support_strings(struct acn_context *context,
                                          const struct acn_curve *curve,
                                          const char *const *plane,
                                          size_t count,
                                          enum acn_support *out,
                                          struct acn_contacts **contacts);

// Finds the points of a curve whose scalar product with `direction`, which has `count` coordinates,
// is largest. Writes that product as a double and as a new number, and the points as a new list.
// Each output may be NULL.
enum acn_status acn_curve_farthest(struct acn_context *context,
                                   const struct acn_curve *curve,
                                   const double *direction,
                                   size_t count,
                                   double *value,
                                   struct acn_number **exact,
                                   struct acn_contacts **contacts);

// Like acn_curve_farthest, with exact numbers as strings.
enum acn_status acn_curve_farthest_strings(struct acn_context *context,
                                           const struct acn_curve *curve,
                                           const char *const *direction,
                                           size_t count,
                                           double *value,
                                           struct acn_number **exact,
                                           struct acn_contacts **contacts);

// Writes the smallest box x0, x1, y0, y1, … in doubles that holds a bounded curve, to an array with
// room for `capacity` doubles.
enum acn_status acn_curve_bounding_box(struct acn_context *context,
                                       const struct acn_curve *curve,
                                       double *bounds,
                                       size_t capacity);

// Frees a list of contacts. NULL is allowed.
void acn_contacts_free(struct acn_contacts *contacts);

// The number of contacts; 0 for NULL.
size_t acn_contacts_count(const struct acn_contacts *contacts);

// Writes a contact's member and parameters in the manner of acn_edge_range. The two parameters
// are the same, unless the member runs inside the hyperplane for a while.
enum acn_status acn_contacts_range(struct acn_context *context,
                                   const struct acn_contacts *contacts,
                                   size_t index,
                                   size_t *member,
                                   double *range,
                                   struct acn_number **exact);

// Writes a contact's first point, in the manner of acn_vertex_point.
enum acn_status acn_contacts_point(struct acn_context *context,
                                   const struct acn_contacts *contacts,
                                   size_t index,
                                   double *point,
                                   size_t capacity);

// Makes a new number of one coordinate of that point.
enum acn_status acn_contacts_coordinate(struct acn_context *context,
                                        const struct acn_contacts *contacts,
                                        size_t index,
                                        size_t axis,
                                        struct acn_number **out);

// Frees contours. NULL is allowed.
void acn_contours_free(struct acn_contours *contours);

// The number of contours; 0 for NULL.
size_t acn_contours_count(const struct acn_contours *contours);

// The number of segments in all contours; 0 for NULL.
size_t acn_contours_segment_count(const struct acn_contours *contours);

// The number of points in all segments, each of which has both its ends; 0 for NULL.
size_t acn_contours_point_count(const struct acn_contours *contours);

// Writes one more index than there are contours. Contour i has the segments from starts[i] up to
// starts[i + 1].
enum acn_status acn_contours_segment_starts(struct acn_context *context,
                                            const struct acn_contours *contours,
                                            size_t *starts,
                                            size_t capacity);

// Writes one more index than there are segments. Segment i has the points from starts[i] up to
// starts[i + 1]: the ends of a line or an arc, or the control points of a Bézier.
enum acn_status acn_contours_point_starts(struct acn_context *context,
                                          const struct acn_contours *contours,
                                          size_t *starts,
                                          size_t capacity);

// Writes x and y of each point.
enum acn_status acn_contours_points(struct acn_context *context,
                                    const struct acn_contours *contours,
                                    double *coordinates,
                                    size_t capacity);

// Writes the weight of each point. It is positive, and 1 unless the segment is a rational Bézier.
enum acn_status acn_contours_weights(struct acn_context *context,
                                     const struct acn_contours *contours,
                                     double *weights,
                                     size_t capacity);

// Writes the bulge of each segment: tan(angle/4) for an arc, positive counter-clockwise, and 0 for any
// other.
enum acn_status acn_contours_bulges(struct acn_context *context,
                                    const struct acn_contours *contours,
                                    double *bulges,
                                    size_t capacity);

// Writes two indices for each segment: the operand that it came from, and the member of that.
enum acn_status acn_contours_origins(struct acn_context *context,
                                     const struct acn_contours *contours,
                                     size_t *origins,
                                     size_t capacity);

// Writes two parameters of its member for each segment, at its start and its end. They fall if it runs
// against the member, and are equal for the line that closes a subpath.
enum acn_status acn_contours_ranges(struct acn_context *context,
                                    const struct acn_contours *contours,
                                    double *parameters,
                                    size_t capacity);

// Makes one new curve, which has segment i over the parameters [i, i + 1].
enum acn_status acn_contours_to_curve(struct acn_context *context,
                                      const struct acn_contours *contours,
                                      struct acn_curve **out);

// Writes SVG path data as a new string. Arcs get rounded radii. Béziers with weights or above degree 3
// become cubics within `tolerance`, for which 0 means a millionth of the size of all contours.
enum acn_status acn_contours_to_path_data(struct acn_context *context,
                                          const struct acn_contours *contours,
                                          double tolerance,
                                          char **out);

// Writes the contours as JSON, in a new string.
enum acn_status acn_contours_to_json(struct acn_context *context,
                                     const struct acn_contours *contours,
                                     char **out);

// New options: each curve with its own fill rule, and a tolerance of 2^-38 times the largest
// coordinate.
struct acn_region_options *acn_region_options_new(void);

// Frees options. NULL is allowed.
void acn_region_options_free(struct acn_region_options *options);

// Every point farther than `tolerance` from the true boundary will be on the right side. If doubles
// cannot promise that, the operation gives ACN_PRECISION, and its message names a tolerance that works.
enum acn_status acn_region_options_set_tolerance(struct acn_context *context,
                                                 struct acn_region_options *options,
                                                 double tolerance);

// Sets one rule for all operands, whatever their own. `fill` is an acn_fill.
enum acn_status acn_region_options_set_fill(struct acn_context *context,
                                            struct acn_region_options *options,
                                            int32_t fill);

// First heals each operand on its own, as acn_options_set_snap does, except that doubled edges stay
// doubled and keep their directions. See acn_region_healing.
enum acn_status acn_region_options_set_snap(struct acn_context *context,
                                            struct acn_region_options *options,
                                            double tolerance);

// Writes the area inside the loops, and doubles that are proved to enclose it. Each output may be NULL.
enum acn_status acn_region_area(struct acn_context *context,
                                const struct acn_region *region,
                                double *value,
                                double *lo,
                                double *hi);

// Writes the length of all loops, likewise.
enum acn_status acn_region_perimeter(struct acn_context *context,
                                     const struct acn_region *region,
                                     double *value,
                                     double *lo,
                                     double *hi);

// Writes coordinate 0 or 1 of the centre of its area, likewise. An empty region gives ACN_INVALID_INPUT.
enum acn_status acn_region_centroid(struct acn_context *context,
                                    const struct acn_region *region,
                                    size_t axis,
                                    double *value,
                                    double *lo,
                                    double *hi);

// Writes which side each of `count` points is on, exactly. `points` has x and y of each.
enum acn_status acn_region_locate(struct acn_context *context,
                                  const struct acn_region *region,
                                  const double *points,
                                  size_t count,
                                  enum acn_location *locations,
                                  size_t capacity);

// Writes how a region lies against another, exactly.
enum acn_status acn_region_relation(struct acn_context *context,
                                    const struct acn_region *region,
                                    const struct acn_region *other,
                                    enum acn_relation *out);

// Computes the stretches of a bounded plane curve that lie in a region or along its boundary; or the
// others, if `keep_outside` is not 0. They are found exactly, and only their ends are rounded.
enum acn_status acn_region_clip(struct acn_context *context,
                                const struct acn_region *region,
                                const struct acn_curve *curve,
                                int32_t keep_outside,
                                struct acn_contours **out);

// Writes the first fault that keeps a plane curve from being the boundary of a region as it stands, found
// exactly. Loops may touch. Unless it is ACN_FAULT_NONE, also writes the two coordinates of its place, the
// first member there, and that member's parameter; each of those outputs may be NULL.
enum acn_status acn_curve_outline_fault(struct acn_context *context,
                                        const struct acn_curve *curve,
                                        enum acn_fault_kind *kind,
                                        double *point,
                                        size_t *member,
                                        double *t);

// Computes the region that a closed plane curve encloses, with its overlaps and self-crossings resolved.
// `options` may be NULL.
//
// The rule is non-zero winding, or the fill of a path, whose subpaths are closed by lines. The members of
// a set may close up together. If they do so only when some are reversed, doubled edges count once and the
// rule is even-odd. Any other open curve gives ACN_INVALID_INPUT.
enum acn_status acn_curve_region(struct acn_context *context,
                                 const struct acn_curve *curve,
                                 const struct acn_region_options *options,
                                 struct acn_region **out);

// Combines the regions of one or more curves; `operation` is an acn_boolean. Parts without area are
// dropped. `options` may be NULL.
enum acn_status acn_region_combine(struct acn_context *context,
                                   int32_t operation,
                                   const struct acn_curve *const *curves,
                                   size_t count,
                                   const struct acn_region_options *options,
                                   struct acn_region **out);

// Frees a region. NULL is allowed.
void acn_region_free(struct acn_region *region);

// The number of faces, each with a connected interior; 0 for NULL.
size_t acn_region_face_count(const struct acn_region *region);

// The tolerance that was asked for, or the default; 0 for NULL.
double acn_region_tolerance(const struct acn_region *region);

// The distance that was proved, which is at most the tolerance. It is 0 if nothing was rounded, and for
// NULL.
double acn_region_deviation(const struct acn_region *region);

// Makes a new handle for what snapping did to an operand. One that was not snapped, or has no segments,
// gives ACN_INVALID_ARGUMENT.
enum acn_status acn_region_healing(struct acn_context *context,
                                   const struct acn_region *region,
                                   size_t operand,
                                   struct acn_healing **out);

// Makes a new handle for all loops, face by face. The region lies to their left.
enum acn_status acn_region_contours(struct acn_context *context,
                                    const struct acn_region *region,
                                    struct acn_contours **out);

// Writes one more index than there are faces. Face i has the contours from starts[i] up to starts[i + 1]:
// first its outer loop, counter-clockwise, and then its holes, clockwise.
enum acn_status acn_region_contour_starts(struct acn_context *context,
                                          const struct acn_region *region,
                                          size_t *starts,
                                          size_t capacity);

// Makes a new curve of its boundary, as an operand of the next operation. It has segment i of the
// contours over the parameters [i, i + 1].
enum acn_status acn_region_to_curve(struct acn_context *context,
                                    const struct acn_region *region,
                                    struct acn_curve **out);

// Writes a curve file of type `region` as a new string.
enum acn_status acn_region_to_json(struct acn_context *context,
                                   const struct acn_region *region,
                                   char **out);

// Writes an SVG picture as a new string. `title` may be NULL. `strokes`, unless NULL, are drawn over it.
enum acn_status acn_region_to_svg(struct acn_context *context,
                                  const struct acn_region *region,
                                  const char *title,
                                  const struct acn_contours *strokes,
                                  char **out);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* ACNODE_H */
