"pile_service_sways 0 -> 1": The list is empty; its row only gives it a shape.
"pile_service_sways 0 mm -> 1 mm": The list is empty; its row only gives it a shape.
