\ A grower plants acres of apples and pears. Four things are scarce.
\ What should he plant?
\
\ With two variables, the stage draws the feasible polygon and the path
\ round it. With --textbook that path has four pivots.

Maximize
 profit: 5 apples + 4 pears
Subject To
 stock:   apples            <= 6
 water: 3 apples +    pears <= 20
 hours: 3 apples +  2 pears <= 25
 land:    apples +    pears <= 11
End
