# Lists hold clauses as well as names, and 和 cannot join clauses, so both use 、.
list-middle = { $items }、{ $item }
list-end = { $items }、{ $item }
