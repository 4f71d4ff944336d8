# Loads the plugin, and gives assertions.
pload MODELING
pload -AcnodePlugin

proc assert {condition} {
    if {![uplevel 1 [list expr $condition]]} { error "failed: $condition" }
}

proc near {a b {tolerance 1e-9}} { expr {abs($a - $b) < $tolerance} }

proc fails {words script} {
    if {![catch {uplevel 1 $script} message] || ![string match $words $message]} { error "$script gave: $message" }
}

proc is_valid {shape} { string match "*seems to be valid*" [uplevel #0 checkshape $shape] }

proc length_of {shape} {
    regexp {Mass\s*:\s*(\S+)} [uplevel #0 lprops $shape -full] -> length
    return $length
}

proc area_of {shape} {
    regexp {Mass\s*:\s*(\S+)} [uplevel #0 sprops $shape -full] -> area
    return $area
}

# Whether OpenCASCADE itself gives a meeting's point for each of its distinct parameters on a 2D curve.
proc is_double_point {curve meeting} {
    lassign [dict get $meeting point] x y
    foreach u [dict get $meeting parameters] {
        uplevel #0 2dcvalue $curve $u px py
        if {![near [uplevel #0 dval px] $x] || ![near [uplevel #0 dval py] $y]} { return 0 }
    }
    expr {[llength [lsort -unique [dict get $meeting parameters]]] == 2}
}

proc found_by_occt {curve} { regexp -all {Intersection point} [uplevel #0 2dintersect $curve -tol 1e-7] }
