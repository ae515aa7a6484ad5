using SkiaSharp;

namespace LayoutWeaver.Drawing.Rendering;

/// <summary>The gamma-corrected qualities of compositing, which mix amounts of light rather than their codes.</summary>
internal static class LinearBlending
{
    private const string SourceOver = """
        float3 light(half4 color) {
            return pow(color.rgb / max(color.a, 0.0001), float3(2.2)) * color.a;
        }

        half4 main(half4 source, half4 target) {
            float alpha = source.a + target.a * (1 - source.a);
            float3 sum = light(source) + light(target) * (1 - source.a);
            return half4(pow(sum / max(alpha, 0.0001), float3(1 / 2.2)) * alpha, alpha);
        }
        """;

    private static readonly Lazy<SKBlender> Blender = new(() => SKRuntimeEffect.BuildBlender(SourceOver).Build());

    /// <summary>It is slow, and changes nothing where the source is opaque or clear.</summary>
    public static bool BlendsLight(this GraphicsState state) => state is
    {
        Compositing: CompositingMode.SourceOver,
        CompositingQuality: CompositingQuality.HighQuality or CompositingQuality.GammaCorrected,
    };

    public static void BlendLight(this DrawOperation operation) => operation.Paint.Blender = Blender.Value;
}
