\ A joiner plans her week. She can make tables, chairs and shelves, and
\ has 80 boards of timber, 30 hours on the lathe and 50 at the bench.
\ What should she make?
\
\ With --textbook this takes three pivots, all in whole numbers and halves.

Maximize
 profit: 50 table + 40 chair + 30 shelf
Subject To
 timber: 2 table + chair + 2 shelf <= 80
 lathe:    table + chair           <= 30
 bench:    table + chair +   shelf <= 50
End
