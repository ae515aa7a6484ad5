using System.Reflection.PortableExecutable;

using var extras = new PEReader(File.OpenRead(typeof(Extras.Coupon).Assembly.Location));
var signature = extras.PEHeaders.CorHeader.StrongNameSignatureDirectory;
var isSigned = extras.GetSectionData(signature.RelativeVirtualAddress).GetContent(0, signature.Size).Any(x => x != 0);
Console.WriteLine($"{Own.Read() ?? "woven"} {new Extras.Coupon().Code() ?? "woven"} {(isSigned ? "signed" : "unsigned")}");

static class Own
{
    public static string Read() => "real";
}
