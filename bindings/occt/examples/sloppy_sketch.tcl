# Turns a sloppy sketch of a bracket into faces. Run it with: occt-draw -b -f sloppy_sketch.tcl
pload MODELING
pload -AcnodePlugin

proc segment {name x0 y0 x1 y1} {
    uplevel #0 "vertex from $x0 $y0 0; vertex to $x1 $y1 0; edge $name from to"
}

# The top stops short of the arc, the left side runs past the bottom, and the bottom is drawn twice.
segment bottom 0 0 60 0
segment again 10 0.001 50 -0.001
segment top 0 40 59.997 40.002
segment left 0.001 40 0 -0.004
circle rim 60 20 0 20
mkedge nose rim -pi/2 pi/2

# A spline divides the plate, and reaches neither side of it.
bsplinecurve wave 3 2  0 4  1 4   25 0.003 0 1  15 15 0 1  35 25 0 1  25 39.996 0 1
mkedge divider wave
circle bore 60 20 0 8
mkedge hole bore

compound bottom again top left nose divider hole sketch
trotate sketch 0 0 0  1 2 3  40

puts "As it is drawn, it has [dict get [acnfaces plate sketch] faces] face"
set healed [acnfaces plate sketch -snap 0.01]
foreach repair [dict get $healed repairs] {
    puts [format "%s of %.2g at edges %s" [dict get $repair kind] [dict get $repair size] [dict get $repair edges]]
}
foreach face [explode plate F] {
    regexp {Mass\s*:\s*(\S+)} [sprops $face] -> area
    puts "$face has [llength [explode $face W]] wires and the area $area"
}
puts "Healed, it has [dict get $healed faces] faces. [checkshape plate]"
