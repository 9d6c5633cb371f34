\ A grower plants acres of apples and pears. He is short of young trees,
\ sprays, water, working hours and space in the barn. What should he plant?
\
\ With two variables, the stage draws the feasible polygon and the path
\ round it. With --textbook that path has five pivots.

Maximize
 profit: 5 apples + 4 pears
Subject To
 trees:   apples           <= 8
 spray: 5 apples +   pears <= 42
 water: 3 apples +   pears <= 28
 hours: 3 apples + 2 pears <= 41
 barn:    apples + 2 pears <= 35
End
