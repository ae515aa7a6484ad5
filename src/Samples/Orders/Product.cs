namespace Orders;

public sealed record Product(
    string Department, string Category, string Code, string Name, decimal Price, params string[] Features)
{
    public static IReadOnlyList<Product> Catalogue { get; } =
    [
        new("Stationery", "Paper", "PA-4080", "Copy paper A4, box of 5 reams", 24.90m, "80 g, white", "2,500 sheets"),
        new("Stationery", "Paper", "PA-3080", "Copy paper A3, one ream", 10.50m, "80 g, white", "500 sheets"),
        new("Stationery", "Paper", "NB-0596", "Exercise books, ruled", 0.85m, "A5", "96 pages"),
        new("Stationery", "Paper", "FC-0040", "Flip chart pad", 6.30m, "A1, plain", "40 sheets"),
        new("Stationery", "Pens", "MK-1204", "Whiteboard markers, pack of 4", 5.45m, "Four colours", "Round tip"),
        new("Stationery", "Desk", "ST-0026", "Stapler, full strip", 11.20m, "Staples 25 sheets"),
        new("Printing", "Toner", "TN-0310", "Toner cartridge, black", 68, "About 3,000 pages"),
        new("Furniture", "Chairs", "CH-0712", "Stacking chair", 34, "Steel frame", "Stacks ten high"),
    ];
}
