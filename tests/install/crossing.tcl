pload -AcnodePlugin
lassign [lindex [dict get [acntopology graph "t^2-1, t^3-t"] crossings] 0] x y
puts "crossing: ($x, $y)"
