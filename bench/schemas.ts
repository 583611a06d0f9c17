export const FRIENDS = String.raw`{
    "name": name,
    "friends": [(1,5), {
        "name": name,
        "age": (20,30),
        "phone": /\(\d{3}\) \d{3}-\d{4}/,
        "job": /programmer|accountant|lawyer/
    }]
}`;

export function shopSchema(users: number, orders: number): string {
  return String.raw`{
    "users": [(${users}), {
        "id": seq,
        "name": name,
        "email": unique(email($name)),
        "plan": oneOf("free": 80, "pro": 15, "team": 5),
        "joined": date("2023-01-01", "2025-06-30")
    }],
    "orders": [(${orders}), {
        $user: pick($users),
        "id": uuid,
        "userId": $user.id,
        "placed": addTime($user.joined, (1,90), "days"),
        "items": [(1,4), { $qty: (1,3), "product": commerce.productName, "cost": $qty * (4.99, 89.99) }],
        "total": sum($items.cost),
        "coupon": nullable(/[A-Z]{4}\d{2}/, 0.8)
    }]
}`;
}

export const ACCOUNT = `{
    id: seq, key: uuid, name: name, email: email($name), plan: oneOf("free", "pro", "team"),
    joined: date("2023-01-01", "2025-06-30"), total: (5.00, 99.99)
}`;

/** As many orders as users, each of which picks one. */
export function pickedUsers(count: number): string {
  return `{
    users: [(${count}), {
        id: seq, name: name, email: unique(email($name)), plan: oneOf("free": 80, "pro": 15, "team": 5),
        joined: date("2023-01-01", "2025-06-30")
    }],
    orders: [(${count}), { $user: pick($users), id: seq, userId: $user.id, email: $user.email }]
}`;
}
