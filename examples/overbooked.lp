\ A bakery has promised 60 trays of loaves, 30 of buns and 20 of pies for
\ the morning of the fair. That takes 130 hours of oven space, and there
\ are 120. No single row is impossible; together they are.
\
\ The verdict is "infeasible". With --force-feasible the solve moves the
\ limits that it cannot meet, carries on, and says what it moved.

Maximize
 takings: 18 loaves + 24 buns + 40 pies
Subject To
 oven:         loaves +   buns + 2 pies <= 120
 flour:      6 loaves + 4 buns + 3 pies <= 700
 loaf_order:   loaves                   >= 60
 bun_order:               buns          >= 30
 pie_order:                        pies >= 20
End
