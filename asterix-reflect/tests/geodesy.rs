//! Positions against PROJ and real data, and the sites file.

use std::process::Command;

use asterix_reflect::geodesy::{Position, Site, Sites};

/// PROJ places targets around each site, and says what a sensor there would measure.
const PROJ: &str = r#"
import json, math, pyproj
earth = pyproj.Geod(ellps="WGS84")
rows = []
for lat, lon, up in [(43.571026, 16.406064, 780), (0, 0, 0), (-17.5, 179.9, 10), (52, -179.95, 3000), (89.5, 40, 0), (-90, 0, 2835)]:
    local = pyproj.Transformer.from_pipeline(
        f"+proj=pipeline +step +proj=cart +ellps=WGS84 +step +proj=topocentric +ellps=WGS84 +lat_0={lat} +lon_0={lon} +h_0={up}")
    plane = pyproj.Proj(proj="sterea" if abs(lat) < 90 else "stere", lat_0=lat, lon_0=lon, ellps="WGS84")
    for azimuth in range(0, 360, 15):
        for miles in [0.5, 5, 30, 100, 256, 400]:
            for height in [-300, 0, 3000, 12000, 20000]:
                to_lon, to_lat, _ = earth.fwd(lon, lat, azimuth, miles * 1852)
                east, north, above = local.transform(to_lon, to_lat, height)
                rows.append([lat, lon, up, math.hypot(east, north, above), math.degrees(math.atan2(east, north)), height,
                             *plane(to_lon, to_lat), to_lat, to_lon])
print(json.dumps(rows))
"#;

/// The chord, which has no trouble at the date line or a pole.
fn metres_between(a: Position, b: Position) -> f64 {
    let vector = |at: Position| {
        let (latitude, longitude) = (at.latitude.to_radians(), at.longitude.to_radians());
        [latitude.cos() * longitude.cos(), latitude.cos() * longitude.sin(), latitude.sin()]
    };
    vector(a).iter().zip(vector(b)).map(|(a, b)| (a - b).powi(2)).sum::<f64>().sqrt() * 6.4e6
}

#[test]
#[ignore = "needs a Python with pyproj: python3, or the one that ASTERIX_PYTHON names"]
fn positions_agree_with_proj() {
    let python = std::env::var_os("ASTERIX_PYTHON").unwrap_or("python3".into());
    let output = Command::new(python).args(["-c", PROJ]).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let rows: Vec<[f64; 10]> = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(rows.len(), 4320);
    let mut worst = [0.0_f64; 2];
    for row @ [latitude, longitude, up, range, azimuth, height, x, y, ..] in rows {
        let site = Site::new(latitude, longitude, up);
        let found = [site.locate_polar(range, azimuth, Some(height)).unwrap(), site.locate_xy(x, y)];
        for (worst, found) in worst.iter_mut().zip(found) {
            let error = metres_between(found, Position { latitude: row[8], longitude: row[9] });
            assert!(error < 0.01 && found.longitude.abs() <= 180.0, "{error} m off: {row:?} gave {found:?}");
            *worst = worst.max(error);
        }
    }
    println!("at worst {worst:?} m");
}

#[test]
fn on_the_equator_the_law_of_cosines_holds() {
    let (inner, outer, angle) = (6_378_137.0 + 500.0_f64, 6_378_137.0 + 11_000.0_f64, 3_f64.to_radians());
    let range = (inner * inner + outer * outer - 2.0 * inner * outer * angle.cos()).sqrt();
    let expected = Position { latitude: 0.0, longitude: -178.0 };
    let site = Site::new(0.0, 179.0, 500.0);
    assert!(metres_between(site.locate_polar(range, 90.0, Some(11_000.0)).unwrap(), expected) < 0.01);
    let biased = site.with_offsets(-2.0, 150.0).locate_polar(range - 150.0, 92.0, Some(11_000.0));
    assert!(metres_between(biased.unwrap(), expected) < 0.01);
}

#[test]
fn a_target_cannot_be_higher_than_it_is_far() {
    let site = Site::new(50.0, 8.0, 100.0);
    assert_eq!(site.locate_polar(1_000.0, 0.0, Some(18_000.0)), None);
    assert_eq!(site.locate_polar(f64::NAN, 0.0, None), None);
    for (range, height) in [(900.0, Some(1_000.0)), (0.0, None)] {
        assert!(metres_between(site.locate_polar(range, 10.0, height).unwrap(), site.position()) < 0.01);
    }
}

#[test]
fn a_sites_file_is_read_as_spreadsheets_save_it() {
    let mut expected = Sites::default();
    expected.insert(25, 12, Site::new(43.571026, -16.5, 780.0).with_offsets(0.25, 0.0));
    let plain = "sac,sic,latitude,longitude,height,azimuth_offset,range_offset\n25,12,43.571026,-16.5,780,0.25,0\n";
    let utf16: Vec<u8> =
        "\u{feff}".encode_utf16().chain(plain.replace(',', "\t").encode_utf16()).flat_map(u16::to_le_bytes).collect();
    let forms: [&[u8]; 6] = [
        plain.as_bytes(),
        &utf16,
        "\u{feff}SAC;SIC;Latitude;Longitude;Height;Azimuth offset\r\n025;012;43,571026;−16,5;780;0,25\r\n;;;;;\r\n".as_bytes(),
        b"sep=;\nRadars;;\n\nname;sic;sac;longitude;latitude;height;azimuth_offset;range_offset\nM\xfcller;12;0x19;-16.5;43.571026;780.000;.25;\n",
        b"sac,sic,latitude,longitude,height,azimuth_offset\r25,12,\"43,571026\",\"-16,5\",780,\"0,25\"",
        &[plain, "# again\n25, 12, 43.571026, -16.5, 780, 0.25\n"].concat().into_bytes(),
    ];
    for form in forms {
        assert_eq!(Sites::from_csv(form).unwrap(), expected, "{}", String::from_utf8_lossy(form));
    }
}

#[test]
fn a_bad_row_is_named_by_its_line() {
    let header = "sac,sic,latitude,longitude,height";
    for (text, message) in [
        (
            format!("{header}\n1,2,3,4,5\n\n\n1,3,91,4,5"),
            "line 5: latitude is \"91\": expected a number from -90 to 90",
        ),
        (format!("{header}\r\n256,2,3,4,5"), "line 2: sac is \"256\""),
        (format!("{header}\n1,2,3,4"), "line 2: height is \"\""),
        (format!("{header}\n1,2,NaN,4,5"), "line 2: latitude is \"NaN\""),
        (format!("{header}\n1,2,43,5,16,4,780"), "line 2: the row has more cells"),
        (format!("{header}\n1,2,3.5,4.5,\"1,200\""), "line 2: height is \"1,200\", which can be read two ways"),
        (format!("{header}\n1,2,3,4,5\n1,2,3,4,6"), "line 3: SAC 1 SIC 2 has another site"),
        (format!("{header},azimuth_ofset\n"), "line 1: unknown column \"azimuth_ofset\""),
        (format!("{header},Height\n"), "line 1: there are two columns named height"),
        ("sac,sic,lat,lon,height".into(), "line 1: there is no column named latitude"),
        ("1,2,3,4,5".into(), "no line names the columns"),
    ] {
        let error = Sites::from_csv(text.as_bytes()).unwrap_err().to_string();
        assert!(error.starts_with(message), "{error}");
    }
}
