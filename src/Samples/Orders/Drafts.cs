using System.Text.Json;

namespace Orders;

public static class Drafts
{
    public static Task SaveAsync(IReadOnlyList<OrderLine> lines) =>
        File.WriteAllTextAsync(
            Path.Combine(Application.UserAppDataPath, "draft.json"), JsonSerializer.Serialize(lines));
}
