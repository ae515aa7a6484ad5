using System.Runtime.Serialization.Json;
using System.Xml;
using System.Xml.Linq;
using LayoutWeaver.Tasks.Handover;
using Microsoft.Build.Framework;

namespace LayoutWeaver.Tasks;

/// <summary>Reads where a project's last restore looked for packages, so that another can do the same.</summary>
public sealed class ReadRestoreSettings : Microsoft.Build.Utilities.Task
{
    /// <summary>The project's <c>project.assets.json</c>.</summary>
    [Required]
    public string AssetsFile { get; set; } = "";

    [Output]
    public string[] Sources { get; private set; } = [];

    /// <summary>The configuration file, if there was only one: it may have been named on a command line.</summary>
    [Output]
    public string ConfigFile { get; private set; } = "";

    public override bool Execute()
    {
        // The one JSON parser that every MSBuild has, so that the tasks bring no assembly that might clash.
        var json = System.Text.Encoding.UTF8.GetBytes(File.ReadAllText(AssetsFile));
        using var reader = JsonReaderWriterFactory.CreateJsonReader(json, XmlDictionaryReaderQuotas.Max);
        var restore = XElement.Load(reader).Elements("project").Elements("restore").ToList();
        Sources = [.. restore.Elements("sources").Elements().Select(NameOf).Select(Rows.Escape)];
        var configFiles = restore.Elements("configFilePaths").Elements().ToList();
        ConfigFile = configFiles is [var only] ? Rows.Escape(only.Value) : "";
        return true;
    }

    // A key that is no XML name, as paths and addresses are not, comes as an attribute.
    private static string NameOf(XElement member) => (string?)member.Attribute("item") ?? member.Name.LocalName;
}
