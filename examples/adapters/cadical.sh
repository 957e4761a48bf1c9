#!/usr/bin/env bash
# The `cadical` SAT solver, behind hypermatch's formats:
#   hypermatch conform --promise exact --max-edges 500 -- ./cadical.sh {instance}
set -uo pipefail
instance=$1

# Variable i says that edge i is chosen: at least one at each A vertex, at most one at each B vertex.
encode() {
  awk '
    $1 == "p" { num_a = $3 }
    $1 == "e" {
      at_a[$2] = at_a[$2] (++e) " "
      for (i = 3; i <= NF; i++) {
        for (k = 1; k <= degree[$i]; k++) clause[++n] = "-" at_b[$i, k] " -" e " "
        at_b[$i, ++degree[$i]] = e
      }
    }
    END {
      for (a = 1; a <= num_a; a++) clause[++n] = at_a[a]
      print "p cnf", e + 0, n + 0
      for (i = 1; i <= n; i++) print clause[i] "0"
    }' "$instance"
}

# Prints the first chosen edge of each A vertex.
decode() {
  awk '
    $1 == "s" { print ($2 == "SATISFIABLE" ? "s MATCHING" : $2 == "UNSATISFIABLE" ? "s NO-MATCHING" : "s UNKNOWN") }
    $1 == "v" { for (i = 2; i <= NF; i++) chosen[$i] = 1 }
    $1 == "e" && chosen[++e] && !done[$2]++ { $1 = "m"; print }' - "$instance"
}

# The exit code is that of cadical, 10 or 20, which `conform` takes as normal.
encode | cadical --quiet | decode
