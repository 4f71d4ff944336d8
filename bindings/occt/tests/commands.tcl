# Each command, with results that OpenCASCADE measures.
source [file dirname [info script]]/check.tcl
set pi_value [expr {acos(-1)}]

# OpenCASCADE finds the first loop, and misses the second.
2dbeziercurve wide 4  0 0  3 2  -1 2  2 0
2dbeziercurve narrow 5  7 1  1 7  1 3  5 3  9 9
foreach {curve count} {wide 1 narrow 0} {
    set points [dict get [acnselfintersect $curve] points]
    assert {[llength $points] == 1 && [is_double_point $curve [lindex $points 0]]}
    assert {[dict get [lindex $points 0] contact] eq "cross" && [found_by_occt $curve] == $count}
}

circle ring 0 0 1
line tangent 0 1 1 0
set meeting [lindex [dict get [acnintersect ring tangent] points] 0]
assert {[dict get $meeting contact] eq "touch" && [near [lindex [dict get $meeting parameters] 0] [expr {$pi_value / 2}]]}

beziercurve loop 4  0 0 0  3 2 0  -1 2 0  2 0 0
mkedge looped loop
trotate looped 0 0 0  1 2 3  40
assert {[dict get [acntopology graph looped] cycles] == 1 && [is_valid graph]}
assert {[acnsplit part looped] eq {part_1 part_2 part_3} && [is_valid part_2]}
assert {[llength [dict get [acncheck looped] faults]] == 1 && [dict get [acncheck part_1] faults] eq {}}

# Turning the poles themselves rounds them out of their plane.
rotate loop 0 0 0  1 2 3  40
assert {[dict get [acnselfintersect loop] points] eq {}}
assert {[llength [dict get [acnselfintersect loop -in plane] points]] == 1}
beziercurve twisted 4  0 0 0  3 2 0  -1 2 1  2 0 0
fails "invalid_input: twisted lies in no plane" {acntopology graph twisted -in plane}

set found [acntopology graph "y^2 = x^3-x^2" -tolerance 0.01]
assert {[dict get $found isolated] eq {{0 0 0}} && [dict get $found components] == 2 && [is_valid graph]}

polyline zigzag  0 0 0  2 1 0  4 0 0  4 3 0  0 3 0
trotate zigzag 1 1 1  3 2 1  70
assert {[near [dict get [acnhull outline zigzag] area] 12] && [is_valid outline] && [near [length_of outline] 14]}
acnhull outline ring
assert {[is_valid outline] && [near [length_of outline] [expr {2 * $pi_value}]]}

# The hull of the edges of a box, a cylinder or a twisted curve is a mesh.
box brick 1 2 3
pcylinder can 1 2
trotate can 0 0 0  1 2 3  40
beziercurve cubic 4  0 0 0  1 0 0  2 1 0  3 3 3
foreach {curve volume} [list brick 6 can [expr {2 * $pi_value}] cubic 0.15] {
    assert {[near [dict get [acnhull skin $curve -tolerance 1e-3] volume] $volume 1e-8]}
    regexp {Mass\s*:\s*(\S+)} [vprops skin -full -tri] -> measured
    assert {[near $measured $volume 0.02]}
}
assert {[dict get [acnhull skin brick] faces] == 6}

2dbeziercurve bowl 3  -2 4  0 -4  2 4
foreach curve {bowl "t, t^2"} {
    set found [acnoffset tail $curve 1 -side left]
    assert {[dict get $found crossings] eq {{0 1.25 0}} && [llength [dict get $found cusps]] == 2 && [is_valid tail]}
}
# The two sides of a spline with a corner.
2dbsplinecurve corner 1 3  0 2  1 1  2 2   0 0 1  4 0 1  4 4 1
assert {[dict get [acnoffset sides corner 1] crossings] eq {{3 1 0}} && [near [length_of sides] 16]}
assert {[lindex [regexp -inline {MAX=(\S+)} [tolerance sides]] 1] < 1e-6}

# An offset is input for the other commands.
acnoffset tail bowl 1 -side left
assert {[dict get [acntopology graph tail] cycles] == 1 && [is_valid graph] && [dict get [acncheck tail] unchecked] eq {}}
assert {[llength [dict get [acnselfintersect tail] points]] == 1 && [dict get [acnhull outline tail] area] > 1}
line axis 0 0 0  0 1 0
assert {[llength [dict get [acnintersect tail axis] points]] == 2}
assert {[llength [acnsplit part [lindex [explode tail E] 0]]] == 1}
acnoffset wider ring 1 -side right
acnoffset widest wider 1 -side right
assert {[near [length_of widest] [expr {6 * $pi_value}]]}
line slant 1 2 3  4 5 6
assert {[dict get [acnoffset sides slant 1] components] == 2}

# Edges are joined at their vertices, and a face has its boundary in its parameters.
polyline triangle  0 0 0  3 1 0  1 7 0  0 0 0
assert {[dict get [acntopology graph triangle] cycles] == 1 && [dict get [acntopology graph triangle -ends stored] cycles] == 0}
explode can F
assert {[dict get [acntopology graph can_1 -in uv] cycles] == 1 && [dict get [acntopology graph can_1] cycles] == 2}
assert {[dict get [acncheck can] wires] eq {} && [dict get [acncheck can] faces] == 3}
polyline tie  0 0 0  2 2 0  2 0 0  0 2 0  0 0 0
mkplane tied tie
lassign [dict get [acncheck tied] wires] fault
assert {[lrange $fault 0 9] eq {wire 1 face 1 closed 1 loose_ends {} meets 1}}
assert {[dict get [lindex [dict get $fault points] 0] members] eq {1 3}}
assert {![dict get [lindex [dict get [acncheck zigzag] wires] 0] closed]}
fails "invalid_argument: tie is no face" {acntopology graph tie -in uv}
fails "invalid_argument: -ends takes*" {acntopology graph tie -ends loose}

# The time limit covers the conversion, so the second argument is never looked at.
set corners {}
for {set i 0} {$i < 5000} {incr i} { lappend corners $i [expr {$i % 2}] 0 }
polyline saw {*}$corners
trotate saw 0 0 0  1 2 3  40
fails "timeout: the time limit of 0.02 s passed" {acnintersect saw nothing -timeout 0.02}

# Faces from a sketch with a gap, and Boolean operations on them.
polyline frame  0 0 0  4 0 0  4 3 0  0 3 0  0 0.001 0
circle bore 2 1.5 0 1
mkedge hole bore
compound frame hole sketch
set found [acnfaces plate sketch]
assert {[dict get $found faces] == 1 && [llength [dict get $found loose_ends]] == 2}
set found [acnfaces plate sketch -snap 0.01]
assert {[dict get $found faces] == 2 && [is_valid plate] && [near [area_of plate] 12 0.01]}
assert {[dict get [lindex [dict get $found repairs] 0] kind] eq "gap" && [dict get $found largest_move] < 0.04}
assert {[dict get [acnfaces drop tail] faces] == 1 && [is_valid drop]}
fails "invalid_input: the edges lie in no plane" {acnfaces plate brick}
fails "invalid_argument: the tolerance*" {acnfaces plate sketch -snap -1}

polyline lower  0 0 0  2 0 0  2 2 0  0 2 0  0 0 0
mkplane first lower
tcopy first second
ttranslate second 1 1 0
trotate first second 0 0 0  1 2 3  40
foreach {operation count area} {union 1 7  intersection 1 1  difference 1 3  xor 2 6} {
    assert {[dict get [acnboolean result $operation first second] faces] == $count}
    assert {[is_valid result] && [near [area_of result] $area]}
}
fails "invalid_argument: the operation is*" {acnboolean result fuse first second}
fails "invalid_input: the faces lie in no common plane" {acnboolean result union first tied}

set map [acnparametrize "y^2 = x^3+x^2"]
assert {[dict get $map radicand] eq {}}
assert {[dict get [acntopology graph [join [dict get $map coordinates] ,]] crossings] eq {{0 0 0}}}

offset parallel ring 1
assert {[dict get [acnselfintersect ring] points] eq {}}
fails "unsupported: *Geom2d_OffsetCurve*" {acnselfintersect parallel}
fails "invalid_argument: nothing is no curve*" {acnselfintersect nothing}
fails "invalid_argument: zigzag is no edge" {acnsplit part zigzag}
fails "invalid_argument: usage: acnhull result*" {acnhull ring}
fails "invalid_argument: the side is*" {acnoffset tail bowl 1 -side up}
fails "invalid_argument: -timeout needs a value" {acnselfintersect ring -timeout}
fails "parse: *" {acntopology graph "t, t+"}
fails "not_rational: *" {acnparametrize "y^2 = x^3-x"}
fails "unbounded: *" {acnhull outline tangent}
fails "timeout: *" {acntopology graph "((t+98765)^90+t)/(t^90-3t+7), ((t-43210)^89+t^7)/(t^90+t^2+11)" -timeout 0.01}

puts "All checks passed"
