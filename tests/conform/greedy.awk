# A wrong solver: it takes each edge that fits, and never looks back.
$1 == "p" { left = $3 }
$1 == "e" && !($2 in matched) {
  for (i = 3; i <= NF; i++) if ($i in used) next
  for (i = 3; i <= NF; i++) used[$i] = 1
  matched[$2] = 1
  left--
  $1 = "m"
  lines[++n] = $0
}
END {
  if (left > 0) { print "s NO-MATCHING"; exit 20 }
  print "s MATCHING"
  for (i = 1; i <= n; i++) print lines[i]
  exit 10
}
