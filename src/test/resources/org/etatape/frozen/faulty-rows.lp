\ One row that cannot be met, one that repeats another, and an empty column.
Minimize
 cost: x + y + z
Subject To
 reach: x + y >= 10
 first: x - y <= 1
 again: 2 x - 2 y <= 4
Bounds
 x <= 2
 y <= 3
End
