\ A hostel cook wants the cheapest day's food that keeps a walker going.
\ Amounts are portions and costs are pence. The figures are invented.
\
\ Eating nothing is cheapest but breaks four rows, so the solve begins
\ infeasible and the dual phase does the work.

Minimize
 cost: 12 oats + 25 milk + 30 beans + 45 eggs + 20 cabbage + 10 bread
Subject To
 energy:  200 oats + 150 milk + 250 beans + 150 eggs + 50 cabbage + 200 bread >= 2400
 protein:   6 oats +   8 milk +  16 beans +  12 eggs +  2 cabbage +   6 bread >= 100
 calcium:  25 oats + 300 milk + 100 beans +  50 eggs + 75 cabbage +  50 bread >= 1100
 vitamin_c:            2 milk +   2 beans            + 50 cabbage             >= 80
 salt:               0.3 milk + 0.5 beans + 0.4 eggs              + 0.8 bread <= 5
Bounds
\ Nobody will eat more than this.
 oats <= 4
 beans <= 2
End
