# Every edge and every face of OpenCASCADE's sample models.
source [file dirname [info script]]/check.tcl
pload XSDRAW

set curves 0
set faces 0
set faults {}
set wires {}
foreach path [lsort [glob -directory $env(ACNODE_MODELS) step/*.step iges/*.iges occ/*.brep]] {
    switch [file extension $path] {
        .step { testreadstep $path model }
        .iges { testreadiges $path model }
        .brep { restore $path model }
    }
    set report [acncheck model]
    assert {[dict get $report curves] > 0 && [dict get $report unchecked] eq {}}
    incr curves [dict get $report curves]
    incr faces [dict get $report faces]
    assert {[dict get $report unchecked_wires] eq {} && [dict get $report tolerated_wires] eq {}}
    foreach wire [dict get $report wires] {
        assert {[dict get $wire closed]}
        explode model F
        assert {![is_valid model_[dict get $wire face]]}
        lappend wires [file tail $path] [llength [dict get $wire points]]
    }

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
puts "$curves curves, $faces faces"
assert {$faces > 2000 && $wires eq {Top.brep 2}}
assert {$faults eq {Pump_TopCover.brep 1 Top.brep 0 Top.brep 0}}

puts "All checks passed"
