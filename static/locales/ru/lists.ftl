# How a list is joined: "a, b and c".
list-middle = { $items }, { $item }
list-end = { $items } и { $item }
