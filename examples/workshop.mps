* A joiner's week: tables, chairs or shelves?
NAME workshop
OBJSENSE
    MAX
ROWS
 N  profit
 L  timber
 L  lathe
 L  bench
COLUMNS
    table  profit 50  timber 2
    table  lathe   1  bench  1
    chair  profit 40  timber 1
    chair  lathe   1  bench  1
    shelf  profit 30  timber 2
    shelf  bench   1
RHS
    stock  timber 80  lathe 30
    stock  bench  50
ENDATA
