\ A traveller with 100 pounds notices that the rates at three counters do
\ not agree: a pound buys 5 marks, a mark 2 francs and a franc 0.11 pounds.
\ Each variable is an amount handed over, in the currency named first.
\
\ Every trip round the three gains a tenth and nothing limits the sums,
\ so the verdict is "unbounded". Add "pounds_to_marks <= 1000" to cure it.

Maximize
 wealth: kept
Subject To
\ In each currency, what goes out is at most what comes in.
 pounds: kept + pounds_to_marks - 0.11 francs_to_pounds - 0.19 marks_to_pounds <= 100
 marks:  marks_to_francs + marks_to_pounds - 5 pounds_to_marks <= 0
 francs: francs_to_pounds - 2 marks_to_francs <= 0
End
