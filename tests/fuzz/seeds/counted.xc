// items
a b x \
y | s // secondary
a x s
a y
b x
b y s
s
