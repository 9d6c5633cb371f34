\ Three quarries supply four road works with gravel. Amounts are lorry
\ loads a week and costs are pounds a load. Which quarry serves which site?
\
\ Supply equals demand, so any one of the seven equations follows from the
\ other six, and one artificial variable can never leave the basis.

Minimize
 haulage: 4 crag_bridge + 6 crag_bypass + 9 crag_docks + 7 crag_school
        + 8 dale_bridge + 5 dale_bypass + 3 dale_docks + 9 dale_school
        + 7 moor_bridge + 9 moor_bypass + 6 moor_docks + 2 moor_school
Subject To
\ Each quarry sends out all that it digs.
 crag: crag_bridge + crag_bypass + crag_docks + crag_school = 50
 dale: dale_bridge + dale_bypass + dale_docks + dale_school = 40
 moor: moor_bridge + moor_bypass + moor_docks + moor_school = 60
\ Each site gets what it ordered.
 bridge: crag_bridge + dale_bridge + moor_bridge = 30
 bypass: crag_bypass + dale_bypass + moor_bypass = 45
 docks:  crag_docks  + dale_docks  + moor_docks  = 35
 school: crag_school + dale_school + moor_school = 40
End
