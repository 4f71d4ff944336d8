# Every edge of OpenCASCADE's sample models.
source [file dirname [info script]]/check.tcl
pload XSDRAW

set curves 0
set faults {}
foreach path [lsort [glob -directory $env(ACNODE_MODELS) step/*.step iges/*.iges occ/*.brep]] {
    switch [file extension $path] {
        .step { testreadstep $path model }
        .iges { testreadiges $path model }
        .brep { restore $path model }
    }
    set report [acncheck model]
    assert {[dict get $report curves] > 0 && [dict get $report unchecked] eq {}}
    incr curves [dict get $report curves]

    foreach fault [dict get $report faults] {
        explode model F
        copy model_[dict get $fault face] face
        explode model E
        mk2dcurve on_face model_[dict get $fault edge] face
        lassign [dict get $fault points] meeting
        assert {[is_double_point on_face $meeting]}
        lappend faults [file tail $path] [dict get $meeting near_ends]
        puts "[file tail $path]: $fault; OpenCASCADE finds [found_by_occt on_face]"
    }
}
puts "$curves curves"
assert {$faults eq {Pump_TopCover.brep 1 Top.brep 0 Top.brep 0}}

puts "All checks passed"
